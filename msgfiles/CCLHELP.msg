* CCL's help. A line that starts with "  > " is an example, and the tests run it on EURO.
=== HELP
HELP explains a command. H and ? do the same.
  BAS[E]     choose a base           F[IND]     search it
  S[HOW]     see the documents       P[RINT]    print them
  D[ISPLAY]  words and descriptors   DE[FINE]   change a setting
  M[ORE]     the next page           B[ACK]     the page before
  PA[GE]     a page by its number    OWN        use STAIRS itself
  H[ELP]     this                    STOP       sign off
Also HELP LABELS, THESAURUS and KEYS. The letters in brackets may be left out,
and a dot before a command makes its reply short.
  > HELP FIND
  > .FIND energy

=== BASE
BAS[E] [name] [;P=password] [;THES=name|LIST|NONE] [;TL=language]
Opens a base, by its name or its number in the list. BASE alone shows the list
and asks. A password that is needed and not given is asked for, unseen.
Your sets are kept, but each can be used only in the base that it came from.
  > BASE EURO
THES= selects a thesaurus, and TL= its language: E, F, G, I or a code like ES.
  > BASE EURO;THES=EURT;TL=F
BASE ? names the open base and lists its field labels.
  > BASE ?

=== FIND
F[IND] searches the base, and numbers what it finds as a set.
Case and accents do not count. Words side by side are a phrase.
  > FIND solar energy
  > FIND smith AND wesson
  > FIND "black and white"
AND and NOT come before OR; brackets change that. A list saves repeating one.
  > FIND (coal OR oil) NOT nuclear
  > FIND (AND linus;lucy;schroeder;snoopy)
$ is any number of characters, anywhere in a word; $2 is at most two.
  > FIND compu$
  > FIND network$1
Three dots ask for the same paragraph, in either order.
  > FIND butterfly ... daisy
A label before or after keeps the search to those fields (HELP LABELS).
  > FIND AU=(OR schultz;parker;hart)
  > FIND TI=computer/AB,UT
Years, dates and numbers take = < > <= >= <> and TO. 79 means 1979.
  > FIND PY>=79
  > FIND energy AND PY=1974 TO 1976
S= is an earlier set, and T= a term of the last DISPLAY. TO joins them with OR.
  > FIND S=1 OR bond
  > FIND S=1 TO 3 AND na=10 AND py>=79
When only linear fields follow the sets, the operator between is read as AND.
FIND ? lists your searches. For DOWN, UP, NT and BT see HELP THESAURUS.
  > FIND ?

=== SHOW
S[HOW] [S=set] [;R=n [TO m]] [;I=step] [;F=label;label...] [;Fn]
Shows documents: by default the first five of the last set, whole.
  > FIND energy
  > SHOW
R= picks documents by their place in the set; R=ALL is all of them.
F= names the fields. I=2 shows every other document.
  > SHOW R=1 TO 10;I=2;F=TI;AU
F1 to F23 are formats that the base defines. F1 is usually the title alone.
  > SHOW S=1;F1
A teletype waits after each document: Enter goes on. See HELP MORE.

=== PRINT
P[RINT] [S=set] [;R=n [TO m]] [;I=step] [;F=label;...] [;Fn]
        [;D=OFFLINE | ;DISK=queue] [;HIST=YES] [;SORT=label,...] [;L=label]
Sends documents to a print queue: by default the first 50 of the last set.
S=, R=, I= and F= are as in SHOW. The operator fetches the job by its number.
  > FIND energy
  > PRINT
DISK= names another queue. RIS, CSV and JSON suit a reference manager.
  > PRINT R=ALL;DISK=RIS
HIST=YES adds your searches with their base, date and counts.
  > PRINT F2;HIST=YES;SORT=PY;L=Energy review

=== DISPLAY
D[ISPLAY] [label=] term [TO term]   or   D[ISPLAY] CT=[relator] descriptor
Lists words of the base with their counts, from the term on. A mask lists only
the words that fit it. MORE and BACK move through the dictionary.
  > DISPLAY compu$
  > DISPLAY AU=sch
  > DISPLAY FT=net TO nuclear
Each term has a number, which FIND takes after T=.
  > FIND T=1 TO 3
CT lists a descriptor with its broader, narrower and related terms. A relator
(BT, NT, RT, UP, DOWN, UF, SN) keeps to one kind.
  > BASE EURO;THES=EURT
  > DISPLAY CT=fossil fuels
  > DISPLAY CT=DOWN fuels
A number brings back that display, and ? the last. T= then refers to it.
  > DISPLAY 4
  > DISPLAY ?

=== DEFINE
DE[FINE] setting=value [;setting=value]...   DEFINE alone lists the settings.
  M=S|L             short or long messages
  PAGE=n            lines on a page; 0 never pauses
  PAGE=(pl,ln,mg)   page length, lines printed, top margin; leave any out
  DL=c   BS=c       a teletype's delete-line and backspace characters
  TRACE=YES|NO      show the STAIRS command that each of yours becomes
  STRICT=YES|NO     refuse linear and text fields in one FIND, as in 1980
  CHARSET=UTF8|LATIN1|ASCII on a teletype, CODEPAGE=n on a 3270
  LANGUAGE=EN|IT    the language of messages and help
  DIALECT=CCL|ISO|NCCL   another command language, with the same sets
  DEFAULT           all as it was at sign-on
  > DEFINE M=SHORT;TRACE=YES
  > DEFINE PAGE=(66,60,3)
  > DEFINE DL=@;BS=#
  > DEFINE DEFAULT

=== MORE
M[ORE] [n] goes forward n pages in a SHOW, a DISPLAY or any long reply.
Enter alone is MORE, and so is F8 on a 3270. On a teletype SHOW moves by
documents. You can type a new command at any pause.
  > DISPLAY energy
  > MORE
  > MORE 2

=== BACK
B[ACK] [n] goes back n pages, or on a teletype n documents. F7 does the same.
Going back past the start of a DISPLAY makes a new one, with new numbers.
  > DISPLAY energy
  > MORE
  > BACK

=== PAGE
PA[GE] [n] goes to page n of a SHOW, a DISPLAY or any long reply.
With no number it is the next page.
  > DISPLAY energy
  > PAGE 3

=== OWN
OWN leaves CCL for STAIRS's own commands, which start with two dots.
They can rank, sort and save searches. Your sets go with you.
..HELP lists them, and ..CCL comes back.
  > OWN
  > ..SEARCH solar ADJ energy
  > ..CCL

=== STOP
STOP signs you off, at any time. F3 does the same on a 3270.
STOP HOLD keeps your sets for your next sign-on.
  > STOP

=== LABELS
A label names a field. BASE ? lists those of the open base. The usual ones:
  TI title       AU author       AB abstract     SO source      JT journal
  CT descriptor  PT main one     ST other one    UT keyword     CS body
  AN accession   CC class        DT type         LA language    DO DOI
  PY year        PD date         ED entry date   ND number in the base
With no label, or FT, a search looks at all but codes, notes and numbers.
  > FIND energy AND LA=fr
  > FIND (butterfly AND daisy)/TI,AB
  > FIND PD>=1979-07

=== THESAURUS
A thesaurus leads from a subject to its broader and narrower ones.
  > BASE EURO;THES=EURT
DOWN is a descriptor and all below it, UP all above, NT and BT one level.
  > FIND CT DOWN fuels
  > FIND CT BT coal
After FT or a label of running text, the descriptors are sought as phrases.
  > FIND TI NT fossil fuels
A thesaurus may have more connectors, such as RT for related descriptors.
  > FIND CT RT coal
  > DISPLAY CT=coal

=== KEYS
The keys of a 3270:
  Enter   run the command; alone, the next page or the list of commands
  F1      help                     F2      a large area for a long command
  F3      sign off                 F4      your searches
  F5      show the last set        F7, F8  back, more
  F12     bring back earlier commands, one at each press
  Clear   draw the screen again    PA1, Attn  interrupt; your sets are kept
On a teletype, Ctrl-C or BREAK interrupts.
