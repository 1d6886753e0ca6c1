* STAIRS's help. A line that starts with "  > " is an example, and the tests run it on EURO.
=== HELP
..HELP explains a command. Any start of a name that is not ambiguous will do.
  ..SEARCH  ..SELECT           make a set
  ..BROWSE  ..PRINT            give its documents; see also ..HELP PAGING
  ..RANK    ..SORT             order them
  ..ROOT    ..THES  ..RECALL   list words and descriptors
  ..DISPLAY ..SAVE  ..EXEC     the history and saved searches
  ..PURGE   ..SET   ..DEFINE   remove things, change settings
  ..CHANGE  ..INFO             open a base, learn about it
  ..CCL     ..OFF              go to CCL, sign off
  > ..HELP SEARCH

=== SEARCH
..SEARCH query makes a set. After it, a line with no dots is a query too.
The operators, tightest first (a blank is OR):
  ADJ, ADJ3     next, or within the next three words; ADJ=3 the third word on,
                ADJ* anywhere after, ADJ=4C after exactly four characters
  NEAR, NEAR3   the same in either order
  WITH, SAME    in one sentence, in one paragraph
  AND, NOT      then XOR, then OR
  > ..SEARCH solar ADJ energy
  > coal oil gas
  > (butterfly WITH daisy) OR (packet NEAR3 network$)
$ is any characters, $2 at most two, ? exactly one. A number is a set, or in
quotes a word. Names between dots keep a search to those paragraphs.
  > 1 OR compu$.TITLE,ABSTRACT.
@ tests a formatted field, WHOLE() matches a whole paragraph, RANGE(a,b) the
words from a to b, ALL() every document, and THES() follows a thesaurus.
WHOLE(ORDER(a,b)) is a range in shelf order, where 9 comes before 10.
  > WHOLE(coal).DESCRIPTOR. AND @PY GE 1975
  > RANGE(a,c$).AUTHOR.
  > ..CHANGE THES=EURT
  > THES(DOWN,fuels).DESCRIPTOR.

=== SELECT
..SELECT [sets] field test value ... makes a set by formatted fields.
The tests are EQ, NE, GT, LT, GE, LE, WL (within limits) and OL (outside).
AND, OR and NOT join them; a blank is AND. Several sets are joined by OR.
  > ..SELECT PY GE 1978
  > ..SELECT 1 NA WL 10,50 AND PD LT 1980-01

=== BROWSE
..BROWSE [set] [format] [DOC=1-5,9] [STEP=n] [SORT=fields] [WHERE=(condition)]
Shows documents. The format is ALL, a letter from D to Z, or names.
A name may have a title and a column: TITLE/"Title"/5.
  > ..SEARCH energy
  > ..BROWSE
  > ..BROWSE 1 TITLE,AUTHOR DOC=1-3
  > ..BROWSE 1 D SORT=PY/D

=== PRINT
..PRINT takes what ..BROWSE does, and QUEUE=name, LABEL="text" and HIST=YES.
It sends the documents to a queue of the spool; HIST adds the search history.
  > ..SEARCH energy
  > ..PRINT 1 ALL DOC=1-10 QUEUE=RIS

=== PAGING
p+n and p-n move by pages, doc+n and doc-n by documents, and P=n to a page.
Enter alone is p+1.
  > ..SEARCH energy
  > ..BROWSE
  > doc+5
  > p-1
  > P=1

=== RANK
..RANK [set] orders a set by relevance (BM25) to the words of its query.
  > ..SEARCH solar wind heating
  > ..RANK
  > ..BROWSE D DOC=1-3

=== SORT
..SORT [set] names orders a set by paragraphs or fields; /D runs downward.
  > ..SEARCH energy
  > ..SORT 1 PY/D,AUTHOR

=== ROOT
..ROOT stem lists the words that start with it, with their counts.
It also takes a mask, RANGE(a,b), WHOLE(...) and names between dots.
  > ..ROOT comput
  > ..ROOT RANGE(sch,).AUTHOR.
  > ..ROOT WHOLE(nuclear$).DESCRIPTOR.
  > ..ROOT RANGE(1975,).PY.

=== THES
..THES term [REL=relators] [LANG=languages] [NOTES=kinds] [ALPHA=YES]
Lists a descriptor's relations, or with ALPHA its alphabetical neighbours.
NOTES takes SN, HN, DEF, CODE and TYPE. There is no thesaurus under AQUA.
  > ..CHANGE THES=EURT
  > ..THES fossil fuels
  > ..THES fuels REL=DOWN LANG=EN,IT NOTES=CODE

=== RECALL
..RECALL [n] shows a list from ..ROOT or ..THES again: by default the last.
  > ..ROOT comput
  > ..RECALL 1

=== DISPLAY
..DISPLAY [sets] lists your searches. SAVE lists saved ones, SAVE=name one.
  > ..SEARCH energy
  > ..DISPLAY
  > ..DISPLAY SAVE

=== SAVE
..SAVE [name] [sets] [SDI=YES] [ADD=YES] keeps searches, with those they need.
With SDI, each new hit of the last one is printed for you. ADD appends.
  > ..SEARCH energy
  > ..SAVE mine

=== EXEC
..EXEC name runs a saved search in the open base. CHECK=YES only checks it.
  > ..SEARCH energy
  > ..SAVE mine
  > ..EXEC mine

=== PURGE
..PURGE removes sets, documents of one (DOC=), a saved search (SAVE=), waiting
prints (JOB=) or a definition (DEFINE=). It does not ask first.
  > ..SEARCH energy
  > ..PURGE 1 DOC=1-3
  > ..PURGE 1

=== CHANGE
..CHANGE [base,base...] [P=password] [THES=name] [TL=language] [ED=from,to]
Opens one or more bases. Alone, it lists them and asks. ED keeps your searches
to the documents entered between two dates.
  > ..CHANGE EURO THES=EURT TL=I

=== SET
..SET name=value ... changes settings; alone, it lists them. Besides those of
CCL's DEFINE there are THES, TL, WIDTH, NOTES, your own formats F1 to F99, and
HIST, SORT, QUEUE and LABEL for ..PRINT.
  > ..SET PAGE=40 F1=TITLE,PY
  > ..SET

=== DEFINE
..DEFINE name "text" keeps a renamed command or a sequence of commands for the
ISO 8777 and NCCL languages, whose own DEFINE and OWN use it.
  > ..DEFINE power "FIND energy"

=== INFO
..INFO [topic] tells about a base, your session or the service.
  > ..INFO BASE
  > ..INFO STATUS

=== CCL
..CCL goes to the Common Command Language, with your sets. OWN comes back.
  > ..CCL

=== OFF
..OFF signs you off. ..OFF CONT keeps your sets for your next sign-on.
  > ..OFF NOCONT
