* The standard messages: those of STAIRS and of the driver. A dialect's files override them.
* An id that ends in E (refusal) or W (warning) is shown before its text.

* Sign-on and sign-off
DLN0059I CNUCE PISA - SCS, the Common Command Language over STAIRS
DLN0060I Sign on with CONNECT {node}, or with one of these codes:
DLN0061I   {code}  the Common Command Language (CCL)
DLN0062I   {code}  STAIRS with thesauri (TLS)
DLN0063I   {code}  STAIRS
DLN0064I   {code}  ISO 8777
DLN0065I   {code}  NCCL
DLN0066E CONNECT must name the node: CONNECT {node}.
DLN0067E Give one of {choices}, then both password and name or neither.
DLN0068I Enter your user name.
DLN0069I Enter your password.
DLN0070E That is no transaction. You must sign on first.
DLN0071E The password or the user name is wrong. Sign on again.
         On one line, the password comes before the name.
DLN0072E The user {user} has been removed.
DLN0073I SIGNED ON AS {user}
DLN0074I Type ..SEARCH and some words, ..CHANGE for the bases, or ..HELP.
DLN0075I {user} SIGNED OFF
DLN0076I Your session, with {count} {count|set|sets}, is held for {days} days: sign on to go on.
DLN0077I Your held session goes on, with {count} {count|set|sets}.
DLN0078I You are in base {base}.
DLN0079I GOODBYE

* Bases
DLN0080I Enter the name or number of a base, or nothing to stay.
DLN0081E There is no base {base}. ..CHANGE alone lists the bases.
DLN0082E That is not the password of base {base}.
DLN0083E No base is open. Choose one with ..CHANGE.
DLN0084E Base {base} is no longer available. Choose another.
DLN0085E Base {base} needs its password. Open it again; your sets are kept.
DLN0086I BASE {base}: {count} {count|DOCUMENT|DOCUMENTS}
DLN0087I   Only documents entered from {low} to {high}
DLN0088E There is no base that you may open.
DLN0089I  NO  BASE              DOCUMENTS  TITLE
DLN0090I {number:>3}  {base:<16}  {count:>9}  {title}
DLN0091I password
DLN0092I Enter the password of base {base}.
DLN0093I   {title}
DLN0094I   Published {first} to {last}

* Printing
DLN0101E Your prints would take more than {limit} bytes. Print fewer documents, or have
         the operator clear your jobs.
DLN0102E There is no print queue {queue}. The queues are: {known}
DLN0103I PRINT {job} QUEUED ON {queue}: {count} OF THE {total} {total|DOCUMENT|DOCUMENTS} OF SET {number}
DLN0104I PRINT {job} QUEUED ON {queue}: THE SEARCH HISTORY
DLN0105I     CNUCE PISA - SCS

             FOR        {user}
             LABEL      {label}
             QUEUE      {queue}
             DATE       {date}
             BASE       {base}
             SET {number:<6} {statement}
             DOCUMENTS  {count} OF {total}
DLN0106I SCS   {user:<16} {base:<40} PAGE {page:>5}

* Searching
DLN0130I Search mode: a line with no dots is a query.
DLN0131E The base has no paragraph {name}.
DLN0132E The base has no formatted field {name}.
DLN0133E A mask or range matches more than {limit} words. Give more of the word.
DLN0134E A positional operator joins only words, phrases and lists of them with OR.
DLN0135E There is no set {number}.
DLN0136E The sets rest on one another more than {limit} deep. Type the terms themselves.
DLN0137E A distance search has more than {limit} pairs of matches. Narrow it.
DLN0138E Base {base} was replaced or removed while the command ran. Give it again.
DLN0139E Set {number} belongs to base {base}, and you are in {open}.
DLN0140E Base {base} has been loaded afresh since set {number} was made. Search again.
* How masks (any number, at most so many, one character), limits and sets are written
DLN0141I $
DLN0142I ${count}
DLN0143I ?
DLN0144I {term}.{fields}.
DLN0145I {number}
DLN0146E A session can have {limit} sets. Sign off and on again.
DLN0147E Base {base} has no label {label}. It has: {known}
DLN0148E {labels} names both text and numbers. Search them apart.
DLN0149E There is no set yet. Search first.
DLN0150I QUERY {number}
DLN0151I   OCCURRENCES  DOCUMENTS  TERM
DLN0152I   {occurrences:>11}  {count:>9}  {term}
DLN0153I   IN BASE {base}: {count}
DLN0154I RESULT S={number}: {count} {count|DOCUMENT|DOCUMENTS}
DLN0155I READ AS {reading}
DLN0156W No document matches {term}.
DLN0157W No document matches {term}. Near spellings: {near}
DLN0158E Your sets and displays take {limit} bytes, which is the most. Sign off and on.
DLN0159E The service has no room for more large sets just now. Try again later.

* The driver
DLN0201W Interrupted. No set is lost.
DLN0202E The command was stopped after {seconds} seconds. Your sets are kept.
DLN0203E A command can have at most {limit} characters.
DLN0204E That line was not run: it has a control key, or is not {charset} text.
         If your terminal uses other characters, set CHARSET or CODEPAGE.
DLN0205E The terminal sent data that cannot be read. Type the line again.
DLN0206E The terminal sent more than {limit} bytes at once. They were dropped.
DLN0207E There are too many connections. Try again later.
DLN0208E Terminal {name} is unknown, in use, or not allowed from your address.
DLN0209E The store cannot be reached just now. Your sets are kept: try again.
DLN0210I -- Enter for more, p-1 to go back, or a new command --
DLN0211W There is nothing to page through.
DLN0212W That was the last page.
DLN0213W That was the first page.
DLN0214W That was the last document.
DLN0220I Type CONNECT CNUCE or a code, and press Enter.
DLN0221I Type the command, and press Enter.
DLN0222I Press Enter for more, or type a command.
DLN0223I Type a query or a .. command.
DLN0224I Type a .. command, or press Enter for the list.
DLN0225I TERM {terminal}
DLN0226I F1=Help  F2=Long  F3=Stop  F4=History  F5=Show  F7=Back  F8=More  F12=Recall
DLN0227I F1=Help  F3=Stop
DLN0228I PAGE {page}  MORE...
DLN0229I PAGE {page}  LAST
DLN0230I USER {user}
DLN0231I BASE {base}
DLN0232I {dialect}
DLN0240W Nobody signed on in time.
DLN0241W The terminal has been idle too long.
DLN0242W The service is shutting down.
DLN0243W {key} does nothing here.
DLN0244I The whole area below takes one command, which runs on from row to row.
         F3 goes back.
DLN0245W Your sets could not be held: the store cannot be reached.
DLN0251E {field} takes a whole number, not {value}.
DLN0252E {field} takes a year, such as 1979 or 79, not {value}.
DLN0253E {field} takes a date, such as 1979, 1979-07 or 1979-07-15, not {value}.
DLN0254E The range {low} to {high} runs backwards.
DLN0255E The values of {field} cannot be masked. Give a value or a range.
DLN0299E The command failed through a fault of the service, which has been logged.
         Your sets are kept.

* Syntax
DLN0301E At column {column}, expected {expected}.
DLN0302E Brackets can go at most {limit} deep.
DLN0303E A STAIRS command starts with two dots, as in ..SEARCH or ..HELP.
         ..CCL goes to the Common Command Language.
DLN0304E That is not one STAIRS command. Choose from: {commands}
DLN0305E The query nests more than {limit} deep. Make sets of its parts.
DLN0306E That is a STAIRS command. DEFINE DIALECT=STAIRS goes there, and ..CCL back.
DLN0307E {character} is no mask here. The mask is $, as in compu$.
* What could stand at the column
DLN0310I the end of the command
DLN0311I a number from 1
DLN0312I a word
DLN0313I an operator or a closing bracket
DLN0314I a number or a date
DLN0315I EQ, NE, GT, LT, GE, LE, WL or OL
DLN0316I a closing quote
DLN0317I a condition, such as PY GE 1975
DLN0318I a word, a set number or an opening bracket
DLN0319I a number not below the first
DLN0320I one word; WHOLE(...) lists whole paragraphs
DLN0321I the name of a paragraph or field
DLN0322I a value
DLN0323I a name
DLN0324I YES or NO
DLN0325I a range with both its ends, and under 10000 sets in all
DLN0326I a limit between two dots and then a blank, as in word.TITLE.
DLN0327I OR between set numbers

* Settings
DLN0401E There is no setting {name}. The settings are: {known} THES TL DEFAULT
DLN0402E {name} cannot be {value}. Choose from: {choices}
DLN0403E PAGE cannot be {value}. Give 0, a length up to {limit},
         or (length,lines,margin) with lines and margin within the length.
DLN0404E {name} takes one character other than a letter, a digit, a blank or =.
DLN0405E A label can have at most {limit} characters.
DLN0406I {name:<10} {value}
DLN0407E A session can have {limit} definitions.
DLN0408I DEFINED {name}
DLN0409I STAIRS: commands start with two dots. ..HELP lists them, and ..CCL goes to CCL.
DLN0410E DL and BS must be different characters.
DLN0411I All settings have their defaults.
DLN0412I DEFINED {settings}
DLN0413I (the terminal's own)
DLN0414E WIDTH takes a number from 20 to 999, not {value}.

* Documents
DLN0501E Set {set} has {count} {count|document|documents}, so there is no number {number}.
DLN0502E Format {format} is not defined. The formats are: {known}
DLN0503E The base has no paragraph or field {name}.
DLN0504W Set {number} has no documents to give.
DLN0505I DOCUMENT {number} OF {count}
DLN0506I FROM BASE {base}
DLN0507W Document {number} has been withdrawn from the base since the search.
DLN0510I Set {number} is now in the order of {keys}.
DLN0511I Set {number} is now in order of relevance, best first.

* The history
DLN0520I There has been no search yet.
DLN0521I SET     DOCUMENTS  BASE      STATEMENT
DLN0522I {set:<7} {count:>9}  {base:<8}  {statement}
DLN0523I   {count} {count|document|documents} removed by hand
DLN0524I SEARCH HISTORY
DLN0525I Base {base}, searched {date}
DLN0526I   With thesaurus {thesaurus} ({language})

* Displays of terms
DLN0530E No terms have been displayed yet.
DLN0531E There is no display {number}.
DLN0532E Display {display} has shown {last} {last|term|terms}, so there is no term {number}.
DLN0533I DISPLAY {number}: {title}
DLN0534E Display {number} was made for another base or thesaurus. Display the terms again.
DLN0535I NO       OCCURRENCES  DOCUMENTS  TERM
DLN0536I {term:<8} {occurrences:>11}  {count:>9}  {text}
DLN0537I {number}
DLN0538W Nothing matches {title}.

* Saved searches
DLN0540E {name} cannot name a search. Use up to 32 letters, digits, - and _.
DLN0541E You have {limit} saved searches, which is the most. Remove one.
DLN0542I A search is already saved as {name}. Replace it? (Y/N)
DLN0543I SAVED {name}: {count} {count|STATEMENT|STATEMENTS}
DLN0544I SAVED {name} FOR SDI: {count} {count|STATEMENT|STATEMENTS}. New hits of the last will be printed.
DLN0545E You have no saved search {name}.
DLN0546I The {count} {count|statement|statements} of {name} can be run. Nothing was searched.
DLN0547W {name} was saved in base {saved}, and runs in {open}.
DLN0548I SAVED SEARCH {name}
DLN0549I {set:<7} {base:<8}  {statement}
DLN0550I SAVED SEARCH      STATEMENTS  SAVED
DLN0551I {name:<17} {count:>10}  {date}  {sdi}
DLN0552I You have no saved searches.
* The answers that mean yes
DLN0553I Y YES
DLN0554W Not confirmed: nothing was done.
DLN0555W The documents removed by hand from set {number} will be found again.
DLN0556E Your saved searches would take more than {limit} bytes. Remove some.

* Removing
DLN0560E Name one thing to remove: sets, DOC= of one set, SAVE=, JOB= or DEFINE=.
DLN0561I REMOVED THE DEFINITION {name}
DLN0562I REMOVED PRINT {job}
DLN0563I REMOVED THE SAVED SEARCH {name}
DLN0564I REMOVED FROM THE HISTORY: {sets}
DLN0565E There is no definition {name}.
DLN0566E You have no print {job} waiting.
DLN0567E The saved search {name} has no statement {number}.
DLN0568E In {name}, statement {later} needs statement {number}.

* Help and information
DLN0570W There is no help on {topic}.
DLN0580I Base {base} has a password. Open it to learn more.
DLN0581W There is no information on {topic}.
DLN0582I The topics are a base's name, a command's name, and: {topics}
DLN0583I LABEL           SEARCHED         HOLDS
DLN0584I {label:<15} {kind:<16} {names}
DLN0585I by = < > TO
DLN0586I also in FT
DLN0587I only by label
DLN0588I with no label
DLN0589I USER {user}, signed on {since}
         Language {dialect}, base {base}, {count} {count|set|sets}
DLN0590I This session: {minutes} {minutes|minute|minutes}, {searches} {searches|search|searches}, {shown} shown, {printed} printed
DLN0591I {users} {users|user|users} at {count} {count|terminal|terminals}
DLN0592I   {user:<16} {count:>5}
DLN0593I PRINT  QUEUE     DOCUMENTS  QUEUED                LABEL
DLN0594I {job:>5}  {queue:<8}  {count:>9}  {date}  {label}
DLN0595I You have no prints waiting.
DLN0596I numbers and dates
DLN0605E A search may have at most {limit} numbers with a mask before a digit.

* What Enter alone shows
DLN0804I STAIRS commands:
           ..SEARCH   words             ..SELECT   by year or number
           ..BROWSE   see documents     ..PRINT    print them
           ..ROOT     the dictionary    ..THES     the thesaurus
           ..RECALL   an earlier list   ..DISPLAY  the history
           ..RANK     by relevance      ..SORT     by fields
           ..SAVE     keep a search     ..EXEC     run it again
           ..PURGE    remove            ..CHANGE   another base
           ..SET      settings          ..INFO     facts
           ..HELP     any of these      ..CCL      to CCL
           ..OFF      sign off
