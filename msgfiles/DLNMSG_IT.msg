* I messaggi standard, di STAIRS e del driver, in italiano.

* Inizio e fine della sessione
DLN0059I CNUCE PISA - SCS, il Common Command Language su STAIRS
DLN0060I Collegarsi con CONNECT {node}, o con uno di questi codici:
DLN0061I   {code}  il Common Command Language (CCL)
DLN0062I   {code}  STAIRS con i thesauri (TLS)
DLN0063I   {code}  STAIRS
DLN0064I   {code}  ISO 8777
DLN0065I   {code}  NCCL
DLN0066E CONNECT deve indicare il nodo: CONNECT {node}.
DLN0067E Dare uno tra {choices}, poi parola d'ordine e nome, o nessuno dei due.
DLN0068I Immettere il nome dell'utente.
DLN0069I Immettere la parola d'ordine.
DLN0070E Transazione sconosciuta. Occorre prima collegarsi.
DLN0071E La parola d'ordine o il nome è errato. Collegarsi di nuovo.
         Su una sola riga, la parola d'ordine precede il nome.
DLN0072E L'utente {user} è stato rimosso.
DLN0073I COLLEGATO COME {user}
DLN0074I Scrivere ..SEARCH e qualche parola, ..CHANGE per le basi, o ..HELP.
DLN0075I {user} SCOLLEGATO
DLN0076I La sessione, con {count} {count|insieme|insiemi}, è conservata per {days} giorni: basta ricollegarsi.
DLN0077I La sessione conservata riprende, con {count} {count|insieme|insiemi}.
DLN0078I La base aperta è {base}.
DLN0079I ARRIVEDERCI

* Basi
DLN0080I Immettere il nome o il numero di una base, o nulla per restare.
DLN0081E La base {base} non esiste. ..CHANGE da solo elenca le basi.
DLN0082E Questa non è la parola d'ordine della base {base}.
DLN0083E Nessuna base è aperta. Sceglierne una con ..CHANGE.
DLN0084E La base {base} non è più disponibile. Sceglierne un'altra.
DLN0085E La base {base} chiede la parola d'ordine. Riaprirla; gli insiemi restano.
DLN0086I BASE {base}: {count} {count|DOCUMENTO|DOCUMENTI}
DLN0087I   Solo i documenti immessi dal {low} al {high}
DLN0088E Non c'è alcuna base che si possa aprire.
DLN0089I  N.  BASE              DOCUMENTI  TITOLO
DLN0090I {number:>3}  {base:<16}  {count:>9}  {title}
DLN0091I protetta
DLN0092I Immettere la parola d'ordine della base {base}.
DLN0093I   {title}
DLN0094I   Pubblicazioni dal {first} al {last}

* Stampa
DLN0101E Le stampe occuperebbero più di {limit} byte. Stampare meno documenti, o far
         rimuovere le proprie stampe all'operatore.
DLN0102E La coda di stampa {queue} non esiste. Le code sono: {known}
DLN0103I STAMPA {job} IN CODA SU {queue}: {count} SU {total} {total|DOCUMENTO|DOCUMENTI} DELL'INSIEME {number}
DLN0104I STAMPA {job} IN CODA SU {queue}: LA STORIA DELLA RICERCA
DLN0105I     CNUCE PISA - SCS

             PER            {user}
             ETICHETTA      {label}
             CODA           {queue}
             DATA           {date}
             BASE           {base}
             INSIEME {number:<6} {statement}
             DOCUMENTI      {count} SU {total}
DLN0106I SCS   {user:<16} {base:<40} PAG. {page:>5}

* Ricerca
DLN0130I Modo ricerca: una riga senza punti è una domanda.
DLN0131E La base non ha il paragrafo {name}.
DLN0132E La base non ha il campo formattato {name}.
DLN0133E Una maschera o un intervallo copre più di {limit} parole. Dare più lettere.
DLN0134E Un operatore di posizione unisce solo parole, frasi e loro elenchi con OR.
DLN0135E L'insieme {number} non esiste.
DLN0136E Gli insiemi poggiano l'uno sull'altro per più di {limit} livelli. Dare i termini.
DLN0137E Una ricerca per distanza ha più di {limit} coppie. Restringerla.
DLN0138E La base {base} è stata sostituita o rimossa durante il comando. Ripeterlo.
DLN0139E L'insieme {number} appartiene alla base {base}, ma è aperta {open}.
DLN0140E La base {base} è stata ricaricata dopo l'insieme {number}. Cercare di nuovo.
DLN0141I $
DLN0142I ${count}
DLN0143I ?
DLN0144I {term}.{fields}.
DLN0145I {number}
DLN0146E Una sessione può avere {limit} insiemi. Scollegarsi e ricollegarsi.
DLN0147E La base {base} non ha l'etichetta {label}. Ha: {known}
DLN0148E {labels} indica sia testi sia numeri. Cercarli separatamente.
DLN0149E Non c'è ancora alcun insieme. Occorre prima cercare.
DLN0150I DOMANDA {number}
DLN0151I    OCCORRENZE  DOCUMENTI  TERMINE
DLN0152I   {occurrences:>11}  {count:>9}  {term}
DLN0153I   NELLA BASE {base}: {count}
DLN0154I RISULTATO S={number}: {count} {count|DOCUMENTO|DOCUMENTI}
DLN0155I LETTO COME {reading}
DLN0156W Nessun documento contiene {term}.
DLN0157W Nessun documento contiene {term}. Grafie simili: {near}
DLN0158E Insiemi ed elenchi occupano {limit} byte, il massimo. Scollegarsi e ricollegarsi.
DLN0159E Al momento il servizio non ha posto per altri insiemi grandi. Riprovare.

* Il driver
DLN0201W Interrotto. Nessun insieme è perso.
DLN0202E Il comando è stato fermato dopo {seconds} secondi. Gli insiemi restano.
DLN0203E Un comando può avere al massimo {limit} caratteri.
DLN0204E Riga non eseguita: contiene un tasto di controllo, o non è testo {charset}.
         Se il terminale usa altri caratteri, impostare CHARSET o CODEPAGE.
DLN0205E Il terminale ha inviato dati illeggibili. Riscrivere la riga.
DLN0206E Il terminale ha inviato più di {limit} byte in una volta. Sono stati scartati.
DLN0207E Ci sono troppe connessioni. Riprovare più tardi.
DLN0208E Il terminale {name} è sconosciuto, in uso, o non ammesso da questo indirizzo.
DLN0209E L'archivio non è raggiungibile al momento. Gli insiemi restano: riprovare.
DLN0210I -- Invio per proseguire, p-1 per tornare, o un nuovo comando --
DLN0211W Non c'è nulla da sfogliare.
DLN0212W Questa era l'ultima pagina.
DLN0213W Questa era la prima pagina.
DLN0214W Questo era l'ultimo documento.
DLN0220I Scrivere CONNECT CNUCE o un codice, e premere Invio.
DLN0221I Scrivere il comando, e premere Invio.
DLN0222I Premere Invio per proseguire, o scrivere un comando.
DLN0223I Scrivere una domanda o un comando STAIRS.
DLN0224I Scrivere un comando STAIRS, o premere Invio per l'elenco.
DLN0225I TERM {terminal}
DLN0226I F1=Aiuto F2=Lungo F3=Fine F4=Storia F5=Vedi F7=Indietro F8=Avanti F12=Ripeti
DLN0227I F1=Aiuto  F3=Fine
DLN0228I PAGINA {page}  SEGUE...
DLN0229I PAGINA {page}  ULTIMA
DLN0230I UTENTE {user}
DLN0231I BASE {base}
DLN0232I {dialect}
DLN0240W Nessuno si è collegato in tempo.
DLN0241W Il terminale è rimasto inattivo troppo a lungo.
DLN0242W Il servizio sta chiudendo.
DLN0243W {key} qui non fa nulla.
DLN0244I Tutta l'area qui sotto accoglie un solo comando, che prosegue di riga in riga.
         F3 torna indietro.
DLN0245W Gli insiemi non sono stati conservati: l'archivio non è raggiungibile.
DLN0251E {field} vuole un numero intero, non {value}.
DLN0252E {field} vuole un anno, come 1979 o 79, non {value}.
DLN0253E {field} vuole una data, come 1979, 1979-07 o 1979-07-15, non {value}.
DLN0254E L'intervallo da {low} a {high} va all'indietro.
DLN0255E I valori di {field} non si possono mascherare. Dare un valore o un intervallo.
DLN0299E Il comando è fallito per un guasto del servizio, che è stato registrato.
         Gli insiemi restano.

* Sintassi
DLN0301E Alla colonna {column} ci vuole {expected}.
DLN0302E Le parentesi possono avere al massimo {limit} livelli.
DLN0303E Un comando STAIRS inizia con "..", come ..SEARCH o ..HELP.
         ..CCL porta al Common Command Language.
DLN0304E Questo non individua un comando STAIRS. Scegliere tra: {commands}
DLN0305E La domanda ha più di {limit} livelli. Fare degli insiemi con le sue parti.
DLN0306E Questo è un comando STAIRS. Ci si va con DEFINE DIALECT=STAIRS, si torna con ..CCL.
DLN0307E {character} qui non è una maschera. La maschera è $, come in compu$.
DLN0310I la fine del comando
DLN0311I un numero da 1 in su
DLN0312I una parola
DLN0313I un operatore o una parentesi chiusa
DLN0314I un numero o una data
DLN0315I EQ, NE, GT, LT, GE, LE, WL o OL
DLN0316I la chiusura delle virgolette
DLN0317I una condizione, come PY GE 1975
DLN0318I una parola, il numero di un insieme o una parentesi aperta
DLN0319I un numero non inferiore al primo
DLN0320I una sola parola; WHOLE(...) elenca paragrafi interi
DLN0321I il nome di un paragrafo o di un campo
DLN0322I un valore
DLN0323I un nome
DLN0324I YES o NO
DLN0325I un intervallo con i due estremi, e meno di 10000 insiemi in tutto
DLN0326I un limite tra punti e poi uno spazio, come in parola.TITLE.
DLN0327I OR tra i numeri degli insiemi

* Impostazioni
DLN0401E L'impostazione {name} non esiste. Ci sono: {known} THES TL DEFAULT
DLN0402E {name} non può essere {value}. Scegliere tra: {choices}
DLN0403E PAGE non può essere {value}. Dare 0, una lunghezza fino a {limit},
         o (lunghezza,righe,margine) con righe e margine entro la lunghezza.
DLN0404E {name} vuole un solo carattere che non sia lettera, cifra, spazio o =.
DLN0405E Un'etichetta può avere al massimo {limit} caratteri.
DLN0406I {name:<10} {value}
DLN0407E Una sessione può avere {limit} definizioni.
DLN0408I DEFINITO {name}
DLN0409I STAIRS: i comandi iniziano con ".."; ..HELP li elenca, ..CCL porta al CCL.
DLN0410E DL e BS devono essere caratteri diversi.
DLN0411I Tutte le impostazioni hanno il valore iniziale.
DLN0412I DEFINITO {settings}
DLN0413I (come il terminale)
DLN0414E WIDTH vuole un numero da 20 a 999, non {value}.

* Documenti
DLN0501E L'insieme {set} ha {count} {count|documento|documenti}: il numero {number} non c'è.
DLN0502E Il formato {format} non è definito. I formati sono: {known}
DLN0503E La base non ha il paragrafo o campo {name}.
DLN0504W L'insieme {number} non ha documenti da dare.
DLN0505I DOCUMENTO {number} DI {count}
DLN0506I DALLA BASE {base}
DLN0507W Il documento {number} è stato ritirato dalla base dopo la ricerca.
DLN0510I L'insieme {number} è ora in ordine di {keys}.
DLN0511I L'insieme {number} è ora in ordine di pertinenza, dal migliore.

* La storia
DLN0520I Non c'è ancora stata alcuna ricerca.
DLN0521I INSIEME DOCUMENTI  BASE      DOMANDA
DLN0522I {set:<7} {count:>9}  {base:<8}  {statement}
DLN0523I   {count} {count|documento tolto|documenti tolti} a mano
DLN0524I STORIA DELLA RICERCA
DLN0525I Base {base}, interrogata il {date}
DLN0526I   Con il thesaurus {thesaurus} ({language})

* Elenchi di termini
DLN0530E Non è ancora stato elencato alcun termine.
DLN0531E L'elenco {number} non esiste.
DLN0532E L'elenco {display} ha mostrato {last} {last|termine|termini}: il termine {number} non c'è.
DLN0533I ELENCO {number}: {title}
DLN0534E L'elenco {number} è di un'altra base o di un altro thesaurus. Rifarlo.
DLN0535I N.        OCCORRENZE  DOCUMENTI  TERMINE
DLN0536I {term:<8} {occurrences:>11}  {count:>9}  {text}
DLN0537I {number}
DLN0538W Nulla corrisponde a {title}.

* Ricerche salvate
DLN0540E {name} non può essere il nome di una ricerca. Usare fino a 32 lettere, cifre, - e _.
DLN0541E Ci sono già {limit} ricerche salvate, il massimo. Rimuoverne una.
DLN0542I C'è già una ricerca salvata come {name}. Sostituirla? (S/N)
DLN0543I SALVATA {name}: {count} {count|DOMANDA|DOMANDE}
DLN0544I SALVATA {name} PER SDI: {count} {count|DOMANDA|DOMANDE}. Le novità dell'ultima saranno stampate.
DLN0545E Non c'è una ricerca salvata {name}.
DLN0546I {name}, con {count} {count|domanda|domande}, è eseguibile. Non è stato cercato nulla.
DLN0547W {name} è stata salvata nella base {saved}, e viene eseguita in {open}.
DLN0548I RICERCA SALVATA {name}
DLN0549I {set:<7} {base:<8}  {statement}
DLN0550I RICERCA SALVATA      DOMANDE  SALVATA IL
DLN0551I {name:<17} {count:>10}  {date}  {sdi}
DLN0552I Non ci sono ricerche salvate.
* Le risposte che valgono sì
DLN0553I S SI SÌ Y YES
DLN0554W Non confermato: non è stato fatto nulla.
DLN0555W I documenti tolti a mano dall'insieme {number} saranno trovati di nuovo.
DLN0556E Le ricerche salvate occuperebbero più di {limit} byte. Rimuoverne qualcuna.

* Rimozioni
DLN0560E Indicare una cosa da rimuovere: insiemi, DOC= di un insieme, SAVE=, JOB= o DEFINE=.
DLN0561I RIMOSSA LA DEFINIZIONE {name}
DLN0562I RIMOSSA LA STAMPA {job}
DLN0563I RIMOSSA LA RICERCA SALVATA {name}
DLN0564I RIMOSSO DALLA STORIA: {sets}
DLN0565E La definizione {name} non esiste.
DLN0566E Non c'è una propria stampa {job} in attesa.
DLN0567E La ricerca salvata {name} non ha la domanda {number}.
DLN0568E In {name}, la domanda {later} ha bisogno della domanda {number}.

* Aiuto e informazioni
DLN0570W Non c'è aiuto su {topic}.
DLN0580I La base {base} ha una parola d'ordine. Aprirla per saperne di più.
DLN0581W Non ci sono informazioni su {topic}.
DLN0582I Gli argomenti sono il nome di una base, quello di un comando, e: {topics}
DLN0583I ETICHETTA       SI CERCA         CONTIENE
DLN0584I {label:<15} {kind:<16} {names}
DLN0585I con = < > TO
DLN0586I anche in FT
DLN0587I solo per nome
DLN0588I senza etichetta
DLN0589I UTENTE {user}, collegato il {since}
         Linguaggio {dialect}, base {base}, {count} {count|insieme|insiemi}
DLN0590I Questa sessione: {minutes} {minutes|minuto|minuti}, {searches} {searches|ricerca|ricerche}, visti {shown}, stampati {printed}
DLN0591I {users} {users|utente|utenti} a {count} {count|terminale|terminali}
DLN0592I   {user:<16} {count:>5}
DLN0593I    N.  CODA      DOCUMENTI  IN CODA DAL           ETICHETTA
DLN0594I {job:>5}  {queue:<8}  {count:>9}  {date}  {label}
DLN0595I Non ci sono stampe in attesa.
DLN0596I numeri e date
DLN0605E Una ricerca può avere al massimo {limit} numeri con una maschera prima di una cifra.

* Ciò che mostra Invio da solo
DLN0804I Comandi STAIRS:
           ..SEARCH   parole            ..SELECT   per anno o numero
           ..BROWSE   vedere documenti  ..PRINT    stamparli
           ..ROOT     il dizionario     ..THES     il thesaurus
           ..RECALL   un elenco fatto   ..DISPLAY  la storia
           ..RANK     per pertinenza    ..SORT     per campi
           ..SAVE     salvare           ..EXEC     rieseguire
           ..PURGE    rimuovere         ..CHANGE   un'altra base
           ..SET      impostazioni      ..INFO     informazioni
           ..HELP     aiuto             ..CCL      al CCL
           ..OFF      scollegarsi
