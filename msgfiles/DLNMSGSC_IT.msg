* I messaggi lunghi del CCL, in italiano.
DLN0074I Scrivere FIND e qualche parola, BASE per le basi, o HELP.
DLN0081E La base {base} non esiste. BASE da solo elenca le basi.
DLN0083E Nessuna base è aperta. Sceglierne una con BASE.
DLN0103I STAMPA {job} IN CODA SU {queue}: {count} SU {total} {total|DOCUMENTO|DOCUMENTI} DI S={number}
DLN0135E L'insieme S={number} non esiste. FIND ? elenca gli insiemi.
DLN0149E Non c'è ancora alcun insieme. FIND ne crea uno.
DLN0144I {fields}={term}
DLN0145I S={number}
DLN0210I -- Invio o MORE per proseguire, BACK, o un nuovo comando --
DLN0214W Era l'ultimo di questi documenti. SHOW R=n TO m ne sceglie altri.
DLN0224I Scrivere un comando, o premere Invio per l'elenco.
DLN0306E Questo è un comando STAIRS. OWN porta a STAIRS, e ..CCL fa tornare.
DLN0409I CCL: Invio da solo elenca i comandi.
DLN0530E Non è ancora stato elencato alcun termine. DISPLAY e una parola ne elenca.
DLN0537I T={number}
DLN0804I Comandi CCL:
           BASE     scegliere una base       BASE EURO
           FIND     cercarvi                 FIND solar energy AND PY>=1975
           SHOW     vedere i risultati       SHOW R=1 TO 3;F=TI;AU
           PRINT    stamparli                PRINT DISK=RIS
           DISPLAY  parole e descrittori     DISPLAY compu$
           MORE, BACK, PAGE                  sfogliare una risposta lunga
           DEFINE   cambiare impostazioni    DEFINE M=SHORT
           OWN      usare STAIRS
           HELP     spiegare un comando      HELP FIND
           STOP     scollegarsi

SCS0201E Questo non è un comando CCL. I comandi sono: {commands}
SCS0202E {command} non è disponibile al momento.
SCS5011I ;P=, ;TL= o ;THES=
SCS5012E Il nome della base deve venire per primo, come in BASE EURO;THES=LIST.
SCS5031I un elenco di etichette, come in F=TI;AU
SCS5032I S=, R=, I=, F= o un formato da F1 a F23
SCS5041I OFFLINE (DISK= indica ogni altra coda)
SCS5042I S=, R=, I=, F=, da F1 a F23, D=, DISK=, HIST=, SORT= o L=
SCS5061I un termine, un'etichetta e un termine, il numero di un elenco, o ?
SCS5071I un'impostazione, come M=SHORT, o DEFAULT
SCS5511I un punto e virgola e la voce seguente dell'elenco
SCS5512I l'etichetta di un campo
SCS5513I una parola, una frase, S=, T= o una parentesi aperta
SCS5514I AND, OR, NOT, ... o la fine del comando
SCS5521E Un campo di numeri o date non ammette suffisso. Scriverlo come PY=1975.
SCS5522E {label} non ha valori lineari, e può essere seguito solo da =.
SCS5523E {text} non significa nulla in CCL; vedere HELP FIND. Tra virgolette è testo.
SCS5524E Un suffisso è un'etichetta: /{label}. Per cercare la barra, usare le virgolette.
SCS5525E {connector} parte da descrittori, non da insiemi.
SCS5531E Con STRICT=YES, un campo lineare sta solo da sé o dopo gli S= iniziali.
SCS5532W Tra insiemi e campi lineari, {operator} è letto come AND.
         Per escludere dei valori usare AND con <>, come in AND PY<>1979.
