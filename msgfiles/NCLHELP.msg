* NCCL's help. A line that starts with "  > " is an example, and the tests run it on EURO.
=== HELP
HELP and a command's name explains it. Each command has one abbreviation.
  BASE     BS  choose a base         FIND     FD  search it
  SHOW     SW  see the documents     PRINT    PR  print them
  MORE     MR  the next page         BACK     BK  the page before
  DISPLAY  DS  terms, descriptors    DEFINE   DF  settings and formats
  SAVE     SV  add to a profile      DELETE   DL  remove commands
  NEWS     NW  the latest news       INFO     IN  facts, and your sets
  OWN      OW  procedures            STOP     ST  end a search, or sign off
Also HELP TEXT, LABELS and KEYS. Blanks count only inside quotes.
  > H FD

=== BASE
BASE [name] [; PW=password] [; ED=date TO date] [; QN=n] [; TL=language]
Opens a base. Alone, it shows the list and asks. A password that is needed and
not given is asked for, unseen.
ED keeps your searches to the documents entered in that time. QN numbers the
search, for SAVE.
  > BASE euro; ED = 77.03 TO 80.12.31; QN = 12
THES= selects a thesaurus (or LIST), and TL= its language: ENGL, FREN, GERM...
  > BASE euro; THES = eurt; TL = fren

=== FIND
FIND expression [; V] [; NOFIND] makes a numbered set. Every term has a label.
] searches within titles, sources and abstracts (HELP TEXT).
  > FIND ti ] (energy-europe) OR ab ] ("solar energy")
= finds descriptors, codes and names, or a whole title or source.
  > FIND ct = (coal OR "natural gas")
  > FIND au = (smith/j OR parker)
$ is one character. Commas make a list, and TO a range; < and > work too.
  > FIND ct = librar$$$ AND la = (engl, ital)
  > FIND cc = 07.01 TO 07.06
  > FIND pd = (72, 73, 76) OR pd > 79.06
A number is an earlier set. AND and NOT come before OR.
  > FIND 1 OR 2 NOT 5
V asks first, and NOFIND only checks. QN= runs a profile (HELP SAVE).
  > FIND 1 AND pd = (78 TO 80); NOFIND

=== TEXT
After ], these operators join words of one title or abstract:
  a - b      b anywhere after a
  a ... b    at most three words between, one for each dot
  a ++ b     exactly two words between, one for each plus
  a $$$$ b   exactly four characters between, one for each $
  "a b"      b straight after a
They come before AND, NOT and OR. A comma is OR. There is no truncation here.
  > FIND ti ] (energy - (europe OR bread))
  > FIND ab ] (oil...cheap, "solar energy")

=== SHOW
SHOW [S set] [; R n [TO m]] [; F number | F = label, label...]
Shows documents: by default all of the last set, in format 0, a page at a time.
  F 0  ND TI AU PT ST     F 1  ND TI AU SO AB     F 2  ND TI AU SO CC PT ST
  F 3  ND TI CC PT ST FT  F 4  ND TI              F 5  ND TI AU SO
  > FIND ti ] (energy)
  > SHOW
  > SHOW S 1; R 1 TO 3; F 5
  > SHOW F = ti, au, ab, nd
F = ALL is the whole document. HELP DEFINE tells how to make a format.

=== MORE
MORE [n] goes on in a SHOW, a DISPLAY or any long reply. Enter alone is MORE,
and so is F8 on a 3270. A teletype shows one document at a time.
  > FIND ti ] (energy)
  > SHOW
  > MORE

=== BACK
BACK [n] goes back a page, or on a teletype a document. F7 does the same.
  > DISPLAY au = m
  > MORE
  > BACK

=== PRINT
PRINT takes SHOW's S, R and F, and sends the documents to a print queue.
  P = OFFLINE, REMOTE (the printer) or a queue such as RIS, CSV or JSON
  L = a heading          SORT = label, label...  (label/D runs downward)
  HIST = YES adds your searches    ED = date TO date keeps to those entry dates
  > FIND ti ] (energy)
  > PRINT S 1; F 5; HIST = YES
  > PRINT SORT = au; L = Energy review; ED = 80.01 TO 80.12
  > PRINT F = ALL; P = RIS

=== DISPLAY
DISPLAY label = term [/ code, code...] [; addition, addition...]
Lists a field's values from the term on, with their counts.
  > DISPLAY au = sch
With a thesaurus, ct lists its descriptors, and ** marks the place of the term.
The codes are languages and relators: BT broader, NT narrower, RT related,
ST synonyms, UA all upper, LA all lower. The additions are CA category number,
TYP type, ANN annotation and HIST history.
  > DEFINE THES = eurt
  > DISPLAY ct = fossil$$$ / ENGL, BT, NT; ANN, CA

=== DEFINE
DEFINE setting = value [; setting = value]...   DEFINE alone lists them.
  Fn = label[/title][/column[:lines down]], ...   a format, F0 to F99
  OS = (width[:lines])   PROMPTS = LONG|SHORT     THES = name   TL = language
  AI = additions, for DISPLAY       HIST, SORT, P and L, for PRINT
  TRACE = YES shows the STAIRS command behind each of yours
  PAGE, CHARSET, CODEPAGE, LANGUAGE; DIALECT = CCL|ISO|NCCL|STAIRS
  > DEFINE F12 = ti/title/5, au//10:2; OS = (72:20)
  > FIND ti ] (energy)
  > SHOW R 1; F 12
DEFINE PROC makes a procedure: see HELP OWN.

=== SAVE
SAVE [ALL | n [TO m]] adds the last FIND, or those that made sets n to m, to
the profile of this search, with the commands that they need. The profile is
named by the query number from BASE or STOP, or else is given one.
  > STOP QN = 125
  > FIND ct = coal
  > FIND 1 AND pd > 75
  > SAVE ALL
FIND QN= runs a profile. INFO QN lists them, and INFO QN=125 shows one.
  > FIND QN = 125
  > INFO QN = 125

=== DELETE
DELETE [n [TO m]] removes the last FIND, or those that made sets n to m, from
this search and from its profile. DELETE ALL removes the whole profile.
  > FIND ct = coal
  > FIND ct = petroleum
  > SAVE ALL
  > DELETE
  > DELETE ALL

=== NEWS
NEWS gives the operator's latest news.
  > NEWS

=== INFO
INFO topic gives facts: EURONET, COST, SCHEDULE, USERS, STATUS (your sets),
BASE (with its labels), PRINTS, or QN (your profiles). Alone, it lists them.
  > INFO STATUS
  > INFO SCHEDULE

=== OWN
OWN (PROC, name, parameter...) runs a procedure: a sequence of NCCL commands.
Alone, OWN lists the operator's procedures and yours.
  > OWN (PROC, subject, term = "solar energy")
DEFINE PROC makes one. | parts its commands, and &name or &1 is a parameter,
which is given by key or by position. With no commands, it removes one.
  > DEFINE PROC recent = FIND ct = &topic AND pd >= &year | SHOW F 4
  > OWN (PROC, recent, coal, 78)
OWN (COM, name, parameter...) makes it a command, with those parameters set.
  > OWN (COM, recent, year = 79)
  > recent energy

=== STOP
STOP QN=n or QN=NEW ends this search, drops its sets and starts another.
  > STOP QN = NEW
STOP alone signs you off. STOP HOLD keeps your sets for your next sign-on.
  > STOP

=== LABELS
A label names a field. INFO BASE lists those of the open base. The usual ones:
  TI title       SO source       JT journal      these take ] and =
  AB abstract    takes ]         AU author       takes =, as surname/forename
  CT descriptor  PT main one     ST other one    FT, UT free term
  CC class       LA language     DT type         ND number in the base
  PD date        ED entry date   PY year         these all take = < > <= >=
  > FIND ft = smuggling OR nd <= 3

=== KEYS
The keys of a 3270:
  Enter   run the command; alone, the next page or the list of commands
  F1      help                     F2      a large area for a long command
  F3      sign off                 F4      your searches
  F5      show the last set        F7, F8  BACK, MORE
  F12     bring back earlier commands, one at each press
  Clear   draw the screen again    PA1, Attn  interrupt; your sets are kept
On a teletype, Ctrl-C or BREAK interrupts.
