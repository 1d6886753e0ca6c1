* L'aiuto di STAIRS, in italiano.
=== HELP
..HELP spiega un comando. Basta un inizio del nome che non sia ambiguo.
  ..SEARCH  ..SELECT           creano un insieme
  ..BROWSE  ..PRINT            ne danno i documenti; vedere ..HELP PAGING
  ..RANK    ..SORT             li ordinano
  ..ROOT    ..THES  ..RECALL   elencano parole e descrittori
  ..DISPLAY ..SAVE  ..EXEC     la storia e le ricerche salvate
  ..PURGE   ..SET   ..DEFINE   rimuovono, cambiano le impostazioni
  ..CHANGE  ..INFO             aprono una base, la descrivono
  ..CCL     ..OFF              portano al CCL, scollegano
  > ..HELP SEARCH

=== SEARCH
..SEARCH crea un insieme. Dopo, anche una riga senza punti è una domanda.
Gli operatori, dal più stretto (uno spazio vale OR):
  ADJ, ADJ3     la parola dopo, o entro tre; ADJ=3 proprio la terza,
                ADJ* ovunque dopo, ADJ=4C dopo esattamente quattro caratteri
  NEAR, NEAR3   lo stesso, in qualunque ordine
  WITH, SAME    nello stesso periodo, nello stesso paragrafo
  AND, NOT      poi XOR, poi OR
  > ..SEARCH solar ADJ energy
  > coal oil gas
  > (butterfly WITH daisy) OR (packet NEAR3 network$)
$ vale più caratteri, $2 al più due, ? uno. Un numero è un insieme, o tra
virgolette una parola. I nomi tra punti limitano a quei paragrafi.
  > 1 OR compu$.TITLE,ABSTRACT.
@ esamina un campo formattato, WHOLE() un paragrafo intero, RANGE(a,b) le
parole da a a b, ALL() è ogni documento, e THES() segue un thesaurus.
WHOLE(ORDER(a,b)) è un intervallo in ordine di scaffale, dove 9 precede 10.
  > WHOLE(coal).DESCRIPTOR. AND @PY GE 1975
  > RANGE(a,c$).AUTHOR.
  > ..CHANGE THES=EURT
  > THES(DOWN,fuels).DESCRIPTOR.

=== SELECT
..SELECT [insiemi] campo confronto valore ... sceglie per campi formattati.
I confronti sono EQ, NE, GT, LT, GE, LE, WL (entro i limiti) e OL (fuori).
Li uniscono AND, OR e NOT; uno spazio vale AND. Più insiemi sono posti in OR.
  > ..SELECT PY GE 1978
  > ..SELECT 1 NA WL 10,50 AND PD LT 1980-01

=== BROWSE
..BROWSE [insieme] [formato] [DOC=1-5,9] [STEP=n] [SORT=campi] [WHERE=(...)]
Mostra documenti. Il formato è ALL, una lettera da D a Z, o dei nomi.
Un nome può avere un titolo e una colonna: TITLE/"Titolo"/5.
  > ..SEARCH energy
  > ..BROWSE
  > ..BROWSE 1 TITLE,AUTHOR DOC=1-3
  > ..BROWSE 1 D SORT=PY/D

=== PRINT
..PRINT ha gli operandi di ..BROWSE, e QUEUE=nome, LABEL="testo", HIST=YES.
Manda i documenti a una coda di stampa; HIST aggiunge la storia della ricerca.
  > ..SEARCH energy
  > ..PRINT 1 ALL DOC=1-10 QUEUE=RIS

=== PAGING
p+n e p-n spostano di pagine, doc+n e doc-n di documenti, P=n a una pagina.
Invio da solo vale p+1.
  > ..SEARCH energy
  > ..BROWSE
  > doc+5
  > p-1
  > P=1

=== RANK
..RANK [insieme] lo ordina per pertinenza (BM25) alle parole della sua domanda.
  > ..SEARCH solar wind heating
  > ..RANK
  > ..BROWSE D DOC=1-3

=== SORT
..SORT [insieme] nomi lo ordina per paragrafi o campi; /D è decrescente.
  > ..SEARCH energy
  > ..SORT 1 PY/D,AUTHOR

=== ROOT
..ROOT radice elenca le parole che iniziano così, con i loro conteggi.
Accetta anche una maschera, RANGE(a,b), WHOLE(...) e nomi tra punti.
  > ..ROOT comput
  > ..ROOT RANGE(sch,).AUTHOR.
  > ..ROOT WHOLE(nuclear$).DESCRIPTOR.
  > ..ROOT RANGE(1975,).PY.

=== THES
..THES termine [REL=relatori] [LANG=lingue] [NOTES=tipi] [ALPHA=YES]
Elenca le relazioni di un descrittore, o con ALPHA i suoi vicini alfabetici.
NOTES accetta SN, HN, DEF, CODE e TYPE. Sotto AQUA non c'è thesaurus.
  > ..CHANGE THES=EURT TL=I
  > ..THES combustibili fossili
  > ..THES combustibili REL=DOWN LANG=IT,EN NOTES=CODE

=== RECALL
..RECALL [n] rimostra un elenco di ..ROOT o ..THES: di norma l'ultimo.
  > ..ROOT comput
  > ..RECALL 1

=== DISPLAY
..DISPLAY [insiemi] elenca le ricerche; SAVE quelle salvate, SAVE=nome una.
  > ..SEARCH energy
  > ..DISPLAY
  > ..DISPLAY SAVE

=== SAVE
..SAVE [nome] [insiemi] [SDI=YES] [ADD=YES] salva ricerche, e quelle che usano.
Con SDI ogni novità dell'ultima viene stampata. ADD aggiunge in coda.
  > ..SEARCH energy
  > ..SAVE mia

=== EXEC
..EXEC nome esegue una ricerca salvata nella base aperta. CHECK=YES la prova.
  > ..SEARCH energy
  > ..SAVE mia
  > ..EXEC mia

=== PURGE
..PURGE rimuove insiemi, documenti di uno (DOC=), una ricerca salvata (SAVE=),
stampe in attesa (JOB=) o una definizione (DEFINE=). Non chiede conferma.
  > ..SEARCH energy
  > ..PURGE 1 DOC=1-3
  > ..PURGE 1

=== CHANGE
..CHANGE [base,base...] [P=parola] [THES=nome] [TL=lingua] [ED=da,a]
Apre una o più basi. Da solo, le elenca e chiede. ED limita le ricerche ai
documenti immessi tra due date.
  > ..CHANGE EURO THES=EURT TL=I

=== SET
..SET nome=valore ... cambia le impostazioni; da solo le elenca. Oltre a quelle
di DEFINE nel CCL ci sono THES, TL, WIDTH, NOTES, i propri formati da F1 a F99,
e HIST, SORT, QUEUE e LABEL per ..PRINT.
  > ..SET PAGE=40 F1=TITLE,PY
  > ..SET

=== DEFINE
..DEFINE nome "testo" conserva un comando rinominato o una sequenza di comandi
per ISO 8777 e NCCL, i cui DEFINE e OWN se ne servono.
  > ..DEFINE energia "FIND energy"

=== INFO
..INFO [argomento] informa su una base, sulla sessione o sul servizio.
  > ..INFO BASE
  > ..INFO STATUS

=== CCL
..CCL porta al Common Command Language, con gli insiemi. OWN fa tornare.
  > ..CCL

=== OFF
..OFF chiude la sessione. ..OFF CONT conserva gli insiemi per la prossima.
  > ..OFF NOCONT
