* ISO 8777's help. A line that starts with "  > " is an example, and the tests run it on EURO.
=== HELP
HELP advises on what to do next. With a command's name, it explains that.
  BASE     choose bases              FIND     search them
  SHOW     see the records           PRINT    print them
  SCAN     look at an index          RELATE   look at the thesaurus
  FORWARD  the next page             BACK     the page before
  REVIEW   your searches so far      SAVE     keep them
  DELETE   remove things             DEFINE   settings and sequences
  INFO     facts                     STOP     sign off
Also HELP OPERATORS, QUALIFIERS, KEYS and ISO 8777. Any start of a name will do
if it is not ambiguous; three letters always are enough. ; stacks commands.
  > HELP FIND
  > FIN solar energy; SHO r1

=== INFO
INFO [topic] gives facts. Alone, it lists the topics.
  > INFO
  > INFO EURO
  > INFO hours
LABELS are those of the open bases, and PRINTS your prints that are waiting.
  > INFO LABELS
  > INFO PRINTS

=== REVIEW
REVIEW [sets] lists your search statements with their counts.
  > FIND coal; FIND oil
  > REVIEW
  > REVIEW s1-s2
SAVE=name shows a saved strategy without running it. SAVE alone lists them.
  > SAVE fuels; REVIEW SAVE=fuels
  > REVIEW SAVE

=== FORWARD
FORWARD [n] goes on n pages in any long reply, and FORWARD REC n by n records.
Enter alone is FORWARD, and so is F8 on a 3270. A teletype shows one record at
a time. You can type a new command at any pause.
  > FIND energy; SHOW
  > FORWARD
  > FORWARD REC 5

=== BACK
BACK [n] goes back n pages, and BACK REC n by n records. F7 is BACK on a 3270.
Going back past the start of a SCAN makes a new list, with new numbers.
  > FIND energy; SHOW; FORWARD REC 5
  > BACK REC 2
  > BACK

=== BASE
BASE [name, name...] [PW=password]
Opens one base or several. Alone, it lists them. With several open, FIND gives
a count for each. # and ? mask names as they mask words.
  > BASE
  > BASE EURO
  > BASE eur?
A password that is needed and not given is asked for, unseen.
Your sets are kept, but each can be used only in the bases that it came from.

=== FIND
FIND searches the open bases, and numbers what it finds as a set: s1, s2...
Case and accents do not count. Words side by side are a phrase.
  > FIND solar energy
AND, OR and NOT are read from left to right; brackets change that.
  > FIND coal OR oil AND prices
  > FIND s1 OR (wind NOT s2)
? is any number of characters, ?2 at most two, and # exactly one.
  > FIND comput? AND network?1
A label keeps a term to its fields (HELP QUALIFIERS). See HELP OPERATORS too.
  > FIND ti,ab=energy AND py=1974-1976
Quotes make AND, OR, NOT, TO, s1 and the like plain words.
  > FIND "black and white"
t1 is a term from SCAN or RELATE, and SAVE= runs a saved strategy.
  > SCAN nucl; FIND t1-t2
  > SAVE s1 mine; FIND SAVE=mine

=== OPERATORS
Masks come first, then proximity, then AND, OR and NOT, each from the left.
  a b     a ! b    b straight after a
  a !2 b           b after a, with at most two words between
  a % b   a %2 b   the same, in either order
  > FIND energy !2 europe
  > FIND energy % (solar OR nuclear)
After a label: = EQ, <> NE, < LT, > GT, <= LE, >= GE, and - or TO for a range,
which may lack one end. They go with numbers, dates, codes and names.
  > FIND py GE 1979
  > FIND pd=1975-07 TO 1976
  > FIND an=EU0190-
  > FIND pd=197#

=== QUALIFIERS
A qualifier names fields. INFO LABELS lists those of the base. The usual ones:
  TI title       AU author       AB abstract     SO source      JT, JN journal
  CT, DE, SU descriptor          UT keyword      AF affiliation CS body
  AN accession   CC class        DT type         LA language    SB ISBN
  PY year        PD date         ED entry date   ND number in the base
Without one, FIND looks at all but codes, notes and numbers. It reaches as far
as the next AND, OR or NOT; brackets take it further.
  > FIND ct,ti=coal
  > FIND la=(it OR fr) AND ct=(coal OR libraries)

=== SCAN
SCAN [label=] [term] lists an index from the term on, with counts.
Titles, names and descriptors are listed whole. A mask lists the words it fits.
  > SCAN
  > SCAN au=sch
  > SCAN ti=comput?
Each term has a number, which FIND takes. FORWARD and BACK move in the index.
  > FIND t1,t2

=== RELATE
RELATE [relation=] term shows a term's entry in the thesaurus. The relations
are BT, NT, RT, UF, SN, and UP and DOWN for all levels.
  > DEFINE thesaurus=EURT
  > RELATE fossil fuels
  > RELATE nt=fuels
Each term has a number, which FIND takes.
  > FIND t1-t3

=== SHOW
SHOW [set] [records] [format...] [SORT=label[/D],...], in any order.
By default it shows the last set, every record whole, a page at a time.
  > FIND energy
  > SHOW
  > SHOW s1 r1 TO r3, r7 f=au,ti
f1, f2... are the formats of the base, or your own (HELP DEFINE).
  > SHOW r=all f1 SORT=py/D

=== PRINT
PRINT takes what SHOW does, and sends the records to a print queue.
  REV             adds the search history
  LABEL="text"    heads the print
  TO=queue        another queue; RIS, CSV and JSON suit a reference manager
  > FIND energy
  > PRINT s1 r1-r9 f=so,ti REV
  > PRINT SORT=au LABEL="Energy review"
  > PRINT TO=RIS
Each print has a number, such as p1. INFO PRINTS lists them.

=== SAVE
SAVE [SDI] [sets] [name] keeps search statements, with those that they need.
By default it keeps them all, under a name that it picks.
  > FIND coal; FIND s1 OR oil
  > SAVE s2 fuels
FIND SAVE= runs them again, and REVIEW SAVE= shows them.
  > FIND SAVE=fuels
With SDI, each later hit of the last statement is printed for you.
  > SAVE SDI s2 alert

=== DELETE
DELETE removes things, after asking: sets, records of a set, saved strategies
(SAVE=name), prints (p1), and what DEFINE has set or named.
  > FIND energy; SAVE mine
  > DELETE s1 r2-r4
  > yes
  > DELETE s1 SAVE=mine
  > yes

=== DEFINE
DEFINE setting=value [;setting=value]...   DEFINE alone lists the settings.
  PGLNGTH=n or PAGE=n   lines on a page; 0 never pauses
  THESAURUS=name        LANGUAGE=name, of the messages and of the thesaurus
  F7=ti,au              a format; SORT=, QUEUE=, LABEL=, HIST= serve PRINT
  M=SHORT|LONG          TRACE=YES shows the STAIRS command behind each of yours
  CHARSET=, CODEPAGE=   DIALECT=CCL|ISO|NCCL|STAIRS, with the same sets
  > DEFINE pglngth=40; f7=ti,py
DEFINE command=name gives a command a second name.
  > DEFINE find=select
  > select coal
DEFINE command; command...=name names a sequence. It takes the whole line.
  > DEFINE base euro; find energy and pd > 1979; show f7=latest
  > latest

=== STOP
STOP signs you off. STOP HOLD keeps your sets and definitions for your next
sign-on.
  > STOP HOLD

=== KEYS
The keys of a 3270:
  Enter   run the command; alone, the next page or the list of commands
  F1      help                     F2      a large area for a long command
  F3      sign off                 F4      REVIEW
  F5      SHOW                     F7, F8  BACK, FORWARD
  F12     bring back earlier commands, one at each press
  Clear   draw the screen again    PA1, Attn  interrupt; your sets are kept
On a teletype, Ctrl-C or BREAK interrupts.

=== ISO 8777
This service accepts and answers every command of ISO 8777:1993.
What the standard leaves to the system is settled like this:
  Sets are s1, terms t1, records r1 and prints p1.
  !n and %n allow at most n words between. There are no stop words.
  A mask answers with a set, with or without ALL.
  A range of titles or other running text needs quotes: ti="a" TO "m".
  A renamed command keeps its standard name too.
  The interrupt is Attn or PA1 on a 3270, and Ctrl-C or BREAK on a teletype.
