* NCCL's long messages. First those of DLNMSG and VIEMSG that it words differently.
DLN0074I Type FIND ti ] (energy), BASE for the bases, or HELP.
DLN0081E There is no base {base}. BASE alone lists the bases.
DLN0083E No base is open. Choose one with BASE.
DLN0135E There is no set {number}. INFO STATUS lists the sets.
DLN0141I $...
DLN0142I (${count})
DLN0143I $
DLN0144I {fields}:{term}
DLN0145I {number}
DLN0149E There is no set yet. FIND makes one.
DLN0210I -- Enter or MORE to go on, BACK, or a new command --
DLN0224I Type a command, or press Enter for the list.
DLN0307E {character} is no mask here. Each $ stands for one character.
DLN0401E There is no setting {name}. The settings are:
         Fn TL AI OS THES PROMPTS P L PROC {known} DEFAULT
DLN0409I NCCL: Enter alone lists the commands.
DLN0537I {number}
DLN0543I PROFILE QN={name} HAS {count} {count|COMMAND|COMMANDS}
DLN0545E You have no profile QN={name}. INFO QN lists them.
DLN0546I The profile QN={name}, with {count} {count|command|commands}, can be run. Nothing was searched.
DLN0548I PROFILE QN={name}
DLN0550I QN                  COMMANDS  SAVED
DLN0552I You have no profiles.
DLN0563I REMOVED THE PROFILE QN={name}
DLN0567E The profile QN={name} has no command {number}.
DLN0568E In the profile QN={name}, command {later} needs command {number}.
DLN0582I INFO takes a base's name, a command's name, QN, or one of these:
         {topics}
DLN0804I NCCL commands, each with its abbreviation:
           BASE     BS  choose a base          BASE EURO
           FIND     FD  search it              FIND ti ] (solar-energy) AND pd > 75
           SHOW     SW  see what was found     SHOW r 1 TO 3; f = ti, au
           PRINT    PR  print it               PRINT p = RIS
           DISPLAY  DS  terms and descriptors  DISPLAY au = sch
           MORE MR, BACK BK                    move through long output
           SAVE SV, DELETE DL                  edit the profile of a search
           DEFINE   DF  settings and formats   DEFINE prompts = short
           OWN      OW  procedures             NEWS NW, INFO IN  facts
           HELP     H   explain a command      STOP     ST  sign off
VIE7404E No thesaurus is selected. BASE {base}; THES=LIST offers them.

* Shared with ISO 8777: ranges, and named sequences
DLN0601E {field} cannot be masked like that. Use $ for a digit, as in 197$, or a range.
DLN0602E > cannot go with a truncated word. Use >=.
DLN0603E That range runs backwards. If its TO is part of a term, use quotes.
DLN0604E The end of a range cannot start with $, unless both ends are nothing else.
DLN0610E {name} would call itself, and never end.
DLN0611E {name} grows too large: procedures may add {limit} commands to a line.
DLN0612E The language has changed, so the rest of the procedure was not run.
DLN0613I In this command of {name}:
DLN0614E A password cannot be kept. Leave it out, or write PW=&PW in the procedure.

* Its own, numbered by the sections of the paper
NCL0001E That is no NCCL command. The commands are: {commands}
NCL0101I a language, such as ENGL, FREN, GERM or ITAL
NCL0102I CA, TYP, ANN or HIST
NCL0103I a date, such as 77.03 or 80.11.30
NCL0104I TO and a second date
NCL0105I a field label
NCL0106I OFFLINE, REMOTE or the name of a queue
NCL0110I a query number from 1, or NEW
NCL0111I ; and PW=, ED=, QN=, TL= or THES=
NCL0112I QN=NEW, QN=number, HOLD or the end of the command
NCL0113E The name of the base must come first, as in BASE EURO; QN=12.
NCL0201I Query number {number}
NCL0230I a parameter, as value or key = value
NCL0231I (PROC, name) or (COM, name)
NCL0232I a comma or a closing bracket
NCL0233I a name and =, as in DEFINE PROC mine = FIND au = &1 | SHOW
NCL0234I The procedures are: {known}
         OWN (PROC, name) runs one. DEFINE DIALECT=STAIRS goes to STAIRS.
NCL0235E {name} is an NCCL command already.
NCL0236E Procedure {name} has a call that cannot be read. See HELP OWN.
NCL0237E Procedure {name} needs a value for {parameter}.
NCL0238E There is no procedure {name}. The procedures are: {known}
NCL0239E That is no parameter of {name}, or one too many. It takes: {known}
NCL0250I a setting, such as F12=, TL=, AI=, OS=, THES=, PROMPTS=, HIST=, SORT=, P= or L=
NCL0251I a position, such as 10 or 10:2
NCL0252I a title, or / and a position
NCL0253I a size in brackets, such as (80:20)
NCL0254I LONG or SHORT
NCL0301I ALL, the number of a command, or a range such as 18 TO 31
NCL0302E This search has no profile to remove. BASE and STOP take its QN=, and DELETE 1 TO 9 removes commands.
NCL0401I S, R or F, as in S 1; R 1 TO 3; F 5
NCL0402I S, R, F, SORT=, P=, L=, HIST= or ED=
NCL0450I a label and =, as in ct = coal
NCL0451I a language such as ENGL, or NT, BT, ST, RT, UA or LA
NCL0452I / and codes, ; and additions, or the end of the command
NCL0453E {label} has no thesaurus, so it has no relators or languages.
NCL0501E A blank counts only inside quotes. Put the string in quotes, or a comma or an operator between its parts.
NCL0502W Read as {word}: a blank counts only inside quotes.
NCL0503E Truncation cannot be used in a text search: after ], $ stands between two words and counts the characters there. List the words with OR.
NCL0504E A term needs a label, as in ti ] (solar) or ct = coal. Only the number of a set can stand alone.
NCL0510I a string or a date
NCL0511I a word or an opening bracket
NCL0512I a label, the number of a set or an opening bracket
NCL0513I AND, OR, NOT or ;
NCL0514I V or NOFIND
NCL0520I Your command was: {command}
NCL0521I OK? (Y/N)
NCL0522I The command is correct. Nothing was searched.
NCL0530E {label} is not running text, so ] has no meaning there. Use =.
NCL0531E An abstract cannot be compared or listed whole. Use ab ] (word).
NCL0532E {label} has no order that < and > could use. Use =, or a range with TO.
NCL0533E Only = can go before a range.
NCL0534E {label} = compares the whole field, which cannot be two things at once. Give a list with commas, or search within it with ].
NCL0535E {label} has one date. Give a list with commas, or a range with TO.
NCL0536E Commas and ranges cannot share a bracket with AND, OR and NOT.
NCL0537E / parts an author's surname from the forename. Elsewhere, use quotes.
NCL0538E There are too many ANDs and NOTs around this adjacency operator.
