* I messaggi lunghi dell'NCCL, in italiano.
DLN0074I Scrivere FIND ti ] (energy), BASE per le basi, o HELP.
DLN0081E La base {base} non esiste. BASE da solo elenca le basi.
DLN0083E Nessuna base è aperta. Sceglierne una con BASE.
DLN0135E L'insieme {number} non esiste. INFO STATUS elenca gli insiemi.
DLN0141I $...
DLN0142I (${count})
DLN0143I $
DLN0144I {fields}:{term}
DLN0145I {number}
DLN0149E Non c'è ancora alcun insieme. FIND ne crea uno.
DLN0210I -- Invio o MORE per proseguire, BACK, o un nuovo comando --
DLN0224I Scrivere un comando, o premere Invio per l'elenco.
DLN0307E {character} qui non è una maschera. Ogni $ vale un carattere.
DLN0401E L'impostazione {name} non esiste. Ci sono:
         Fn TL AI OS THES PROMPTS P L PROC {known} DEFAULT
DLN0409I NCCL: Invio da solo elenca i comandi.
DLN0537I {number}
DLN0543I IL PROFILO QN={name} HA {count} {count|COMANDO|COMANDI}
DLN0545E Non c'è un profilo QN={name}. INFO QN li elenca.
DLN0546I Il profilo QN={name}, con {count} {count|comando|comandi}, è eseguibile. Non è stato cercato nulla.
DLN0548I PROFILO QN={name}
DLN0550I QN                   COMANDI  SALVATO IL
DLN0552I Non ci sono profili.
DLN0563I RIMOSSO IL PROFILO QN={name}
DLN0567E Il profilo QN={name} non ha il comando {number}.
DLN0568E Nel profilo QN={name}, il comando {later} ha bisogno del comando {number}.
DLN0582I INFO accetta il nome di una base o di un comando, QN, oppure:
         {topics}
DLN0804I Comandi NCCL, ciascuno con la sua abbreviazione:
           BASE     BS  scegliere una base     BASE EURO
           FIND     FD  cercarvi               FIND ti ] (solar-energy) AND pd > 75
           SHOW     SW  vedere i risultati     SHOW r 1 TO 3; f = ti, au
           PRINT    PR  stamparli              PRINT p = RIS
           DISPLAY  DS  termini e descrittori  DISPLAY au = sch
           MORE MR, BACK BK                    sfogliare una risposta lunga
           SAVE SV, DELETE DL                  modificare il profilo di una ricerca
           DEFINE   DF  impostazioni, formati  DEFINE prompts = short
           OWN      OW  procedure              NEWS NW, INFO IN  informazioni
           HELP     H   spiegare un comando    STOP     ST  scollegarsi
VIE7404E Nessun thesaurus è scelto. BASE {base}; THES=LIST li propone.

DLN0601E {field} non si può mascherare così. Usare $ per una cifra, come in 197$, o un intervallo.
DLN0602E > non va con una parola troncata. Usare >=.
DLN0603E L'intervallo va all'indietro. Se TO fa parte del termine, usare le virgolette.
DLN0604E Un estremo può iniziare con $ solo se entrambi sono fatti di soli $.
DLN0610E {name} chiamerebbe se stessa, senza mai finire.
DLN0611E {name} cresce troppo: le procedure possono aggiungere {limit} comandi a una riga.
DLN0612E Il linguaggio è cambiato, quindi il resto della procedura non è stato eseguito.
DLN0613I In questo comando di {name}:
DLN0614E Una parola d'ordine non si conserva. Ometterla, o scrivere PW=&PW nella procedura.

NCL0001E Questo non è un comando NCCL. I comandi sono: {commands}
NCL0101I una lingua, come ENGL, FREN, GERM o ITAL
NCL0102I CA, TYP, ANN o HIST
NCL0103I una data, come 77.03 o 80.11.30
NCL0104I TO e una seconda data
NCL0105I l'etichetta di un campo
NCL0106I OFFLINE, REMOTE o il nome di una coda
NCL0110I un numero di ricerca da 1 in su, o NEW
NCL0111I ; e PW=, ED=, QN=, TL= o THES=
NCL0112I QN=NEW, QN=numero, HOLD o la fine del comando
NCL0113E Il nome della base deve venire per primo, come in BASE EURO; QN=12.
NCL0201I Ricerca numero {number}
NCL0230I un parametro, come valore o chiave = valore
NCL0231I (PROC, nome) o (COM, nome)
NCL0232I una virgola o una parentesi chiusa
NCL0233I un nome e =, come in DEFINE PROC mia = FIND au = &1 | SHOW
NCL0234I Le procedure sono: {known}
         OWN (PROC, nome) ne esegue una. DEFINE DIALECT=STAIRS porta a STAIRS.
NCL0235E {name} è già un comando NCCL.
NCL0236E La procedura {name} contiene una chiamata illeggibile. Vedere HELP OWN.
NCL0237E La procedura {name} richiede un valore per {parameter}.
NCL0238E La procedura {name} non esiste. Le procedure sono: {known}
NCL0239E Questo non è un parametro di {name}, o è uno di troppo. Accetta: {known}
NCL0250I un'impostazione, come F12=, TL=, AI=, OS=, THES=, PROMPTS=, HIST=, SORT=, P= o L=
NCL0251I una posizione, come 10 o 10:2
NCL0252I un titolo, o / e una posizione
NCL0253I una dimensione tra parentesi, come (80:20)
NCL0254I LONG o SHORT
NCL0301I ALL, il numero di un comando, o un intervallo come 18 TO 31
NCL0302E Questa ricerca non ha un profilo da rimuovere. BASE e STOP ne accettano il QN=, e DELETE 1 TO 9 rimuove dei comandi.
NCL0401I S, R o F, come in S 1; R 1 TO 3; F 5
NCL0402I S, R, F, SORT=, P=, L=, HIST= o ED=
NCL0450I un'etichetta e =, come in ct = coal
NCL0451I una lingua come ENGL, oppure NT, BT, ST, RT, UA o LA
NCL0452I / e dei codici, ; e delle aggiunte, o la fine del comando
NCL0453E {label} non ha un thesaurus, quindi né relazioni né lingue.
NCL0501E Uno spazio conta solo tra virgolette. Mettere la stringa tra virgolette, o una virgola o un operatore tra le sue parti.
NCL0502W Letto come {word}: uno spazio conta solo tra virgolette.
NCL0503E La ricerca nel testo non ammette troncamento: dopo ], $ sta tra due parole e conta i caratteri in mezzo. Elencare le parole con OR.
NCL0504E Un termine richiede un'etichetta, come in ti ] (solar) o ct = coal. Solo il numero di un insieme sta da sé.
NCL0510I una stringa o una data
NCL0511I una parola o una parentesi aperta
NCL0512I un'etichetta, il numero di un insieme o una parentesi aperta
NCL0513I AND, OR, NOT o ;
NCL0514I V o NOFIND
NCL0520I Il comando era: {command}
NCL0521I Va bene? (S/N)
NCL0522I Il comando è corretto. Non è stato cercato nulla.
NCL0530E {label} non è testo libero, quindi ] non vi ha senso. Usare =.
NCL0531E Un riassunto non si confronta né si elenca intero. Usare ab ] (parola).
NCL0532E {label} non ha un ordine per < e >. Usare =, o un intervallo con TO.
NCL0533E Un intervallo può essere preceduto solo da =.
NCL0534E {label} = confronta il campo intero, che non può essere due cose insieme. Dare un elenco con virgole, o cercarvi dentro con ].
NCL0535E {label} ha una sola data. Dare un elenco con virgole, o un intervallo con TO.
NCL0536E Virgole e intervalli non stanno nella stessa parentesi con AND, OR e NOT.
NCL0537E / separa il cognome di un autore dal nome. Altrove, usare le virgolette.
NCL0538E Ci sono troppi AND e NOT attorno a questo operatore di adiacenza.
