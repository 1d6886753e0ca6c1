* I messaggi lunghi dell'ISO 8777, in italiano.
DLN0074I Scrivere FIND e qualche parola, BASE per le basi, o HELP.
DLN0081E La base {base} non esiste. BASE da solo elenca le basi.
DLN0083E Nessuna base è aperta. Sceglierne una con BASE.
DLN0103I STAMPA p{job} IN CODA SU {queue}: {count} SU {total} {total|DOCUMENTO|DOCUMENTI} DI s{number}
DLN0104I STAMPA p{job} IN CODA SU {queue}: LA STORIA DELLA RICERCA
DLN0134E ! e % uniscono solo parole, frasi e loro elenchi con OR.
DLN0135E L'insieme s{number} non esiste. REVIEW elenca gli insiemi.
DLN0141I ?
DLN0142I ?{count}
DLN0143I #
DLN0144I {fields}={term}
DLN0145I s{number}
DLN0147E La base {base} non ha l'etichetta {label}. Ha: {known}
         Per cercare una parola come LE o NE, metterla tra virgolette.
DLN0149E Non c'è ancora alcun insieme. FIND ne crea uno.
DLN0210I -- Invio o FORWARD per proseguire, BACK, o un nuovo comando --
DLN0224I Scrivere un comando, o premere Invio per l'elenco.
DLN0307E {character} qui non è una maschera. Usare ? per più caratteri e # per uno, o le virgolette.
DLN0401E {name} non è un'impostazione né un comando. Le impostazioni sono:
         PGLNGTH THESAURUS {known} DEFAULT
DLN0409I ISO 8777: Invio da solo elenca i comandi.
DLN0530E t1 è un termine elencato da SCAN o RELATE, e l'elenco non c'è ancora.
         Per cercare una parola simile, metterla tra virgolette: "t1".
DLN0534E L'elenco {number} è di un'altra base o di un altro thesaurus. Rifarlo.
DLN0537I t{number}
DLN0545E Non c'è una ricerca salvata {name}. REVIEW SAVE le elenca.
DLN0562I RIMOSSA LA STAMPA p{job}
DLN0565E La definizione {name} non esiste. Una ricerca salvata si rimuove con SAVE={name}.
DLN0566E Non c'è una propria stampa p{job} in attesa. INFO PRINTS le elenca.
DLN0582I INFO accetta il nome di una base o di un comando, ISO 8777, oppure:
         LABELS {topics}
DLN0804I Comandi ISO 8777:
           BASE     scegliere le basi        BASE EURO
           FIND     cercarvi                 FIND solar energy AND py>=1975
           SHOW     vedere i risultati       SHOW r1-r3 f=ti,au
           PRINT    stamparli                PRINT to=RIS
           SCAN     scorrere un indice       SCAN au=sch
           RELATE   consultare il thesaurus  RELATE fossil fuels
           FORWARD, BACK                     sfogliare una risposta lunga
           REVIEW   le ricerche fatte        SAVE, DELETE  salvarle o rimuoverle
           DEFINE   impostazioni e sequenze  DEFINE pglngth=40
           HELP     come proseguire          INFO     informazioni
           STOP     scollegarsi
VIE7401E {term} non è nel thesaurus {thesaurus}. RELATE mostra i termini vicini.
VIE7404E Non applicabile: nessun thesaurus è scelto per la base {base}.
         DEFINE THESAURUS=nome ne sceglie uno, e THESAURUS=LIST li propone.

DLN0601E {field} non si può mascherare così. Usare # per una cifra, come in 197#, o un intervallo.
DLN0602E > non va con una parola troncata. Usare >=.
DLN0603E L'intervallo va all'indietro. Se TO o - fa parte del termine, usare le virgolette.
DLN0604E L'estremo di un intervallo non può iniziare con una maschera.
DLN0610E {name} chiamerebbe se stessa, senza mai finire.
DLN0611E {name} cresce troppo: le sequenze possono aggiungere {limit} comandi a una riga.
DLN0612E Il linguaggio è cambiato, quindi il resto della riga non è stato eseguito.
DLN0613I In questo comando di {name}:
DLN0614E Una definizione non può contenere una parola d'ordine. Ometterla: BASE la chiederà.

ISO0401E Questo non è un comando ISO 8777. I comandi sono: {commands}
ISO0402W Può essere uno di questi: {names}
ISO0403I Quale? Scriverne il nome, o nulla per annullare.
ISO0601I un elenco di insiemi, come s1-s5, o SAVE=nome
ISO0610I L'ultimo {command} è stato rifiutato. Si usa così.
ISO0611I C'è altro da vedere: FORWARD prosegue. INFO e un comando lo spiega.
ISO0612I Nessuna base è aperta. BASE le elenca, e BASE con un nome ne apre una.
ISO0613I C'è un elenco di termini. FIND t1,t3-t5 ne cerca alcuni.
ISO0614I Non c'è ancora un insieme. FIND e qualche parola ne crea uno; vedere SCAN.
ISO0615I Si stanno leggendo dei documenti. FORWARD e BACK li sfogliano, PRINT li stampa.
ISO0616I L'ultimo insieme ha dei documenti. SHOW li mostra, FIND s1 AND ... restringe.
ISO0617I L'ultimo insieme è vuoto. Provare una maschera, come comput?, oppure SCAN.
ISO0701I un numero di pagine, o REC e un numero di documenti
ISO0801I una virgola e un'altra base, o PW=parola d'ordine
ISO0802I Scrivere BASE e un nome. Per più basi, usare virgole o una maschera come EUR?.
ISO0901I una parola, un insieme come s1, un termine come t1, o una parentesi aperta
ISO0902I AND, OR, NOT, !, % o la fine del comando
ISO0904E Manca un operatore accanto al numero di un insieme o di un termine. Se è una parola, metterla tra virgolette.
ISO0905E TO è una parola o un intervallo? Mettere tra virgolette la frase, come in "back to school", o ogni estremo, come in "a" TO "m".
ISO0906E Un intervallo può essere preceduto solo da =.
ISO1001E Qui si può dare una sola etichetta.
ISO1101I un termine del thesaurus
ISO1201I un insieme (s1), dei documenti (r1-r9), un formato (f2 o f=ti,au) o SORT=
ISO1202I un insieme (s1), dei documenti (r1-r9), un formato (f2 o f=ti,au), REV, SORT=, LABEL= o TO=
ISO1203I un elenco di etichette, come ti,au
ISO1204E Indicare un solo insieme. FIND s1 OR s2 ne unisce due.
ISO1301I un elenco di insiemi (s1-s5), SDI, o un solo nome che inizi con una lettera
ISO1401I un insieme (s1), dei documenti (r1-r9), SAVE=nome, una stampa (p1) o un nome definito
ISO1402I Rimuovere {what}? (S/N)
ISO1403E I documenti si tolgono da un insieme alla volta, come in DELETE s4 r10-r15.
ISO1501I un'impostazione, come pglngth=40
ISO1502I = e un nome per la sequenza, come in DEFINE find coal; show=coal1
ISO1503E La lingua {language} non c'è. Messaggi: {messages}. Thesaurus: {thesaurus}
ISO1504E {name} significa già {command}. Scegliere un altro nome.
ISO1701I HOLD o la fine del comando
