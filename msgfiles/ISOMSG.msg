* ISO 8777's long messages. First those of DLNMSG and VIEMSG that it words differently.
DLN0074I Type FIND and some words, BASE for the bases, or HELP.
DLN0081E There is no base {base}. BASE alone lists the bases.
DLN0083E No base is open. Choose one with BASE.
DLN0103I PRINT p{job} QUEUED ON {queue}: {count} OF THE {total} {total|DOCUMENT|DOCUMENTS} OF s{number}
DLN0104I PRINT p{job} QUEUED ON {queue}: THE SEARCH HISTORY
DLN0134E ! and % join only words, phrases and lists of them with OR.
DLN0135E There is no set s{number}. REVIEW lists the sets.
DLN0141I ?
DLN0142I ?{count}
DLN0143I #
DLN0144I {fields}={term}
DLN0145I s{number}
DLN0147E Base {base} has no label {label}. It has: {known}
         To search for a word such as LE or NE, put it in quotes.
DLN0149E There is no set yet. FIND makes one.
DLN0210I -- Enter or FORWARD to go on, BACK, or a new command --
DLN0224I Type a command, or press Enter for the list.
DLN0307E {character} is no mask here. Use ? for any characters and # for one, or quotes.
DLN0401E There is no setting or command {name}. The settings are:
         PGLNGTH THESAURUS {known} DEFAULT
DLN0409I ISO 8777: Enter alone lists the commands.
DLN0530E t1 is a term listed by SCAN or RELATE, and there is no list yet.
         To search for such a word, put it in quotes: "t1".
DLN0534E Display {number} was made for another base or thesaurus. List the terms again.
DLN0537I t{number}
DLN0545E You have no saved search {name}. REVIEW SAVE lists them.
DLN0562I REMOVED PRINT p{job}
DLN0565E There is no definition {name}. A saved search is deleted by SAVE={name}.
DLN0566E You have no print p{job} waiting. INFO PRINTS lists them.
DLN0582I INFO takes a base's name, a command's name, ISO 8777, or one of these:
         LABELS {topics}
DLN0804I ISO 8777 commands:
           BASE     choose bases             BASE EURO
           FIND     search them              FIND solar energy AND py>=1975
           SHOW     see what was found       SHOW r1-r3 f=ti,au
           PRINT    print it                 PRINT to=RIS
           SCAN     look at an index         SCAN au=sch
           RELATE   look at the thesaurus    RELATE fossil fuels
           FORWARD, BACK                     move through long output
           REVIEW   your searches so far     SAVE, DELETE  keep or remove them
           DEFINE   settings and sequences   DEFINE pglngth=40
           HELP     what to do next          INFO     facts
           STOP     sign off
VIE7401E {term} is not in thesaurus {thesaurus}. RELATE shows the terms near it.
VIE7404E Not applicable: no thesaurus is selected for base {base}.
         DEFINE THESAURUS=name selects one, and THESAURUS=LIST offers them.

* Shared with NCCL: ranges, and named sequences
DLN0601E {field} cannot be masked like that. Use # for a digit, as in 197#, or a range.
DLN0602E > cannot go with a truncated word. Use >=.
DLN0603E That range runs backwards. If its TO or - is part of a term, use quotes.
DLN0604E The end of a range cannot start with a mask.
DLN0610E {name} would call itself, and never end.
DLN0611E {name} grows too large: sequences may add {limit} commands to a line.
DLN0612E The language has changed, so the rest of the line was not run.
DLN0613I In this command of {name}:
DLN0614E A password cannot be kept in a definition. Leave it out: BASE will ask.

* Its own, numbered by the clauses of the standard
ISO0401E That is no ISO 8777 command. The commands are: {commands}
ISO0402W That could be any of: {names}
ISO0403I Which do you mean? Type its name, or nothing to cancel.
ISO0601I sets, as in s1-s5, or SAVE=name
ISO0610I Your last {command} was refused. This is how it is used.
ISO0611I There is more to see: FORWARD goes on. INFO and a command's name explains it.
ISO0612I No base is open. BASE lists them, and BASE with a name opens one.
ISO0613I You have a list of terms. FIND t1,t3-t5 searches for some of them.
ISO0614I You have no set yet. FIND and some words makes one; SCAN shows what is there.
ISO0615I You are looking at records. FORWARD and BACK move, and PRINT sends them out.
ISO0616I Your last set has records. SHOW displays them, and FIND s1 AND ... narrows.
ISO0617I Your last set is empty. Try a mask, as in comput?, or SCAN for the spelling.
ISO0701I a number of pages, or REC and a number of records
ISO0801I a comma and another base, or PW=password
ISO0802I Type BASE and a name. Several go with commas, or by a mask such as EUR?.
ISO0901I a word, a set such as s1, a term such as t1, or an opening bracket
ISO0902I AND, OR, NOT, !, % or the end of the command
ISO0904E An operator is missing next to a set or term number. If that is a word, put it in quotes.
ISO0905E Is TO a word here, or a range? Quote the phrase, as in "back to school", or each end, as in "a" TO "m".
ISO0906E Only = can go before a range.
ISO1001E Only one qualifier can be given here.
ISO1101I a term of the thesaurus
ISO1201I a set (s1), records (r1-r9), a format (f2 or f=ti,au) or SORT=
ISO1202I a set (s1), records (r1-r9), a format (f2 or f=ti,au), REV, SORT=, LABEL= or TO=
ISO1203I field labels, as in ti,au
ISO1204E Name one set. FIND s1 OR s2 joins two.
ISO1301I sets (s1-s5), SDI, or one name that starts with a letter
ISO1401I sets (s1), records (r1-r9), SAVE=name, prints (p1) or a defined name
ISO1402I Delete {what}? (Y/N)
ISO1403E Records are deleted from one set at a time, as in DELETE s4 r10-r15.
ISO1501I a setting, such as pglngth=40
ISO1502I = and a name for the sequence, as in DEFINE find coal; show=coal1
ISO1503E There is no language {language}. Messages: {messages}. Thesaurus: {thesaurus}
ISO1504E {name} already means {command}. Choose another name.
ISO1701I HOLD or the end of the command
