* CCL's long messages: its own, and those of DLNMSG that it words differently.
DLN0074I Type FIND and some words, BASE for the bases, or HELP.
DLN0081E There is no base {base}. BASE alone lists the bases.
DLN0083E No base is open. Choose one with BASE.
DLN0103I PRINT {job} QUEUED ON {queue}: {count} OF THE {total} {total|DOCUMENT|DOCUMENTS} OF S={number}
DLN0135E There is no set S={number}. FIND ? lists the sets.
DLN0149E There is no set yet. FIND makes one.
DLN0144I {fields}={term}
DLN0145I S={number}
DLN0210I -- Enter or MORE to go on, BACK, or a new command --
DLN0214W That was the last of these documents. SHOW R=n TO m picks others.
DLN0224I Type a command, or press Enter for the list.
DLN0306E That is a STAIRS command. OWN goes to STAIRS, and ..CCL comes back.
DLN0409I CCL: Enter alone lists the commands.
DLN0530E No terms have been displayed yet. DISPLAY and a word lists some.
DLN0537I T={number}
DLN0804I CCL commands:
           BASE     choose a base            BASE EURO
           FIND     search it                FIND solar energy AND PY>=1975
           SHOW     see what was found       SHOW R=1 TO 3;F=TI;AU
           PRINT    print it                 PRINT DISK=RIS
           DISPLAY  words and descriptors    DISPLAY compu$
           MORE, BACK, PAGE                  move through long output
           DEFINE   change a setting         DEFINE M=SHORT
           OWN      use STAIRS itself
           HELP     explain a command        HELP FIND
           STOP     sign off

SCS0201E That is no CCL command. The commands are: {commands}
SCS0202E {command} is not available just now.
SCS5011I ;P=, ;TL= or ;THES=
SCS5012E The name of the base must come first, as in BASE EURO;THES=LIST.
SCS5031I field labels, as in F=TI;AU
SCS5032I S=, R=, I=, F= or a format from F1 to F23
SCS5041I OFFLINE (DISK= names any other queue)
SCS5042I S=, R=, I=, F=, F1 to F23, D=, DISK=, HIST=, SORT= or L=
SCS5061I a term, a label and a term, the number of a display, or ?
SCS5071I a setting, such as M=SHORT, or DEFAULT
SCS5511I a semicolon and the next item of the list
SCS5512I a field label
SCS5513I a word, a phrase, S=, T= or an opening bracket
SCS5514I AND, OR, NOT, ... or the end of the command
SCS5521E A field with numbers or dates cannot go with a suffix. Write it as PY=1975.
SCS5522E {label} has no linear range, so only = can follow it.
SCS5523E {text} means nothing in CCL; see HELP FIND. In quotes it is text.
SCS5524E A suffix is a label: /{label}. To search the slash as text, use quotes.
SCS5525E {connector} leads from descriptors, not from sets.
SCS5531E Under STRICT=YES, a linear field can only stand alone or after leading S=.
SCS5532W Between sets and linear fields, {operator} is read as AND.
         To leave values out, use AND with <>, as in AND PY<>1979.
