* L'aiuto del CCL, in italiano.
=== HELP
HELP spiega un comando. H e ? fanno lo stesso.
  BAS[E]     scegliere una base      F[IND]     cercarvi
  S[HOW]     vedere i documenti      P[RINT]    stamparli
  D[ISPLAY]  parole e descrittori    DE[FINE]   cambiare impostazioni
  M[ORE]     la pagina seguente      B[ACK]     la pagina precedente
  PA[GE]     una pagina per numero   OWN        usare STAIRS
  H[ELP]     questo aiuto            STOP       scollegarsi
Anche HELP LABELS, THESAURUS e KEYS. Le lettere tra parentesi si possono
omettere, e un punto prima di un comando ne abbrevia la risposta.
  > HELP FIND
  > .FIND energy

=== BASE
BAS[E] [nome] [;P=parola d'ordine] [;THES=nome|LIST|NONE] [;TL=lingua]
Apre una base, per nome o per numero. BASE da solo mostra l'elenco e chiede.
Una parola d'ordine necessaria e non data viene chiesta, senza mostrarla.
Gli insiemi restano, ma ciascuno si usa solo nella base da cui proviene.
  > BASE EURO
THES= sceglie un thesaurus, e TL= la lingua: E, F, G, I o un codice come ES.
  > BASE EURO;THES=EURT;TL=I
BASE ? dice quale base è aperta ed elenca le etichette dei suoi campi.
  > BASE ?

=== FIND
F[IND] cerca nella base, e numera ciò che trova come insieme.
Maiuscole e accenti non contano. Parole affiancate formano una frase.
  > FIND solar energy
  > FIND smith AND wesson
  > FIND "black and white"
AND e NOT precedono OR, salvo parentesi. Un elenco evita di ripeterli.
  > FIND (coal OR oil) NOT nuclear
  > FIND (AND linus;lucy;schroeder;snoopy)
$ vale quanti caratteri si vuole, in ogni punto della parola; $2 al più due.
  > FIND compu$
  > FIND network$1
Tre punti chiedono lo stesso paragrafo, in qualunque ordine.
  > FIND butterfly ... daisy
Un'etichetta prima o dopo limita la ricerca a quei campi (HELP LABELS).
  > FIND AU=(OR schultz;parker;hart)
  > FIND TI=computer/AB,UT
Anni, date e numeri ammettono = < > <= >= <> e TO. 79 vuol dire 1979.
  > FIND PY>=79
  > FIND energy AND PY=1974 TO 1976
S= è un insieme già fatto, T= un termine dell'ultimo DISPLAY. TO li pone in OR.
  > FIND S=1 OR bond
  > FIND S=1 TO 3 AND na=10 AND py>=79
Se agli insiemi seguono solo campi lineari, l'operatore in mezzo vale AND.
FIND ? elenca le ricerche. Per DOWN, UP, NT e BT vedere HELP THESAURUS.
  > FIND ?

=== SHOW
S[HOW] [S=insieme] [;R=n [TO m]] [;I=passo] [;F=etichetta;etichetta...] [;Fn]
Mostra documenti: di norma i primi cinque dell'ultimo insieme, per intero.
  > FIND energy
  > SHOW
R= sceglie i documenti per posizione nell'insieme; R=ALL li prende tutti.
F= indica i campi. I=2 mostra un documento ogni due.
  > SHOW R=1 TO 10;I=2;F=TI;AU
Da F1 a F23 sono i formati definiti dalla base. F1 è di solito il solo titolo.
  > SHOW S=1;F1
Una telescrivente attende dopo ogni documento: Invio prosegue (HELP MORE).

=== PRINT
P[RINT] [S=insieme] [;R=n [TO m]] [;I=passo] [;F=etichetta;...] [;Fn]
        [;D=OFFLINE | ;DISK=coda] [;HIST=YES] [;SORT=etichetta,...] [;L=testo]
Manda documenti a una coda di stampa: di norma i primi 50 dell'ultimo insieme.
S=, R=, I= e F= sono come in SHOW. L'operatore ritira la stampa per numero.
  > FIND energy
  > PRINT
DISK= indica un'altra coda. RIS, CSV e JSON servono a un gestore di citazioni.
  > PRINT R=ALL;DISK=RIS
HIST=YES aggiunge le ricerche fatte, con base, data e conteggi.
  > PRINT F2;HIST=YES;SORT=PY;L=Rassegna sull'energia

=== DISPLAY
D[ISPLAY] [etichetta=] termine [TO termine]  o  CT=[relatore] descrittore
Elenca le parole della base con i conteggi, dal termine in poi. Una maschera
elenca solo quelle che le corrispondono. MORE e BACK scorrono il dizionario.
  > DISPLAY compu$
  > DISPLAY AU=sch
  > DISPLAY FT=net TO nuclear
Ogni termine ha un numero, che FIND accetta dopo T=.
  > FIND T=1 TO 3
CT elenca un descrittore con i termini più ampi, più specifici e affini.
Un relatore (BT, NT, RT, UP, DOWN, UF, SN) ne sceglie un solo tipo.
  > BASE EURO;THES=EURT;TL=I
  > DISPLAY CT=combustibili fossili
  > DISPLAY CT=DOWN combustibili
Un numero richiama quell'elenco, e ? l'ultimo. T= si riferisce poi a quello.
  > DISPLAY 4
  > DISPLAY ?

=== DEFINE
DE[FINE] impostazione=valore [;...]   DEFINE da solo le elenca.
  M=S|L             messaggi brevi o lunghi
  PAGE=n            righe per pagina; con 0 non ci sono pause
  PAGE=(pl,ln,mg)   lunghezza, righe stampate, margine; ognuno è facoltativo
  DL=c   BS=c       i caratteri che cancellano la riga e l'ultimo carattere
  TRACE=YES|NO      mostra il comando STAIRS in cui ogni comando è tradotto
  STRICT=YES|NO     rifiuta campi lineari e di testo in un FIND, come nel 1980
  CHARSET=UTF8|LATIN1|ASCII su una telescrivente, CODEPAGE=n su un 3270
  LANGUAGE=EN|IT    la lingua dei messaggi e dell'aiuto
  DIALECT=CCL|ISO|NCCL   un altro linguaggio, con gli stessi insiemi
  DEFAULT           tutto com'era all'inizio
  > DEFINE M=SHORT;TRACE=YES
  > DEFINE PAGE=(66,60,3)
  > DEFINE DL=@;BS=#
  > DEFINE DEFAULT

=== MORE
M[ORE] [n] avanza di n pagine in uno SHOW, un DISPLAY o una risposta lunga.
Invio da solo vale MORE, come F8 su un 3270. Su una telescrivente SHOW avanza
per documenti. A ogni pausa si può dare un nuovo comando.
  > DISPLAY energy
  > MORE
  > MORE 2

=== BACK
B[ACK] [n] torna di n pagine, o su una telescrivente di n documenti; così F7.
Tornando oltre l'inizio di un DISPLAY se ne crea uno nuovo, con nuovi numeri.
  > DISPLAY energy
  > MORE
  > BACK

=== PAGE
PA[GE] [n] va alla pagina n di uno SHOW, un DISPLAY o una risposta lunga.
Senza numero è la pagina seguente.
  > DISPLAY energy
  > PAGE 3

=== OWN
OWN lascia il CCL per i comandi propri di STAIRS, che iniziano con "..".
Con essi si ordina e si salvano le ricerche. Gli insiemi restano.
..HELP li elenca, e ..CCL fa tornare.
  > OWN
  > ..SEARCH solar ADJ energy
  > ..CCL

=== STOP
STOP chiude la sessione, in qualunque momento. Su un 3270 anche F3.
STOP HOLD conserva gli insiemi per il prossimo collegamento.
  > STOP

=== LABELS
Un'etichetta indica un campo. BASE ? elenca quelle della base. Le più comuni:
  TI titolo       AU autore      AB riassunto      SO fonte      JT rivista
  CT descrittore  PT principale  ST secondario     UT p. chiave  CS ente
  AN inventario   CC classe      DT tipo           LA lingua     DO DOI
  PY anno         PD data        ED data di carico ND numero nella base
Senza etichetta, o con FT, si cerca in tutto tranne codici, note e numeri.
  > FIND energy AND LA=fr
  > FIND (butterfly AND daisy)/TI,AB
  > FIND PD>=1979-07

=== THESAURUS
Un thesaurus porta da un soggetto a quelli più ampi e più specifici.
  > BASE EURO;THES=EURT;TL=I
DOWN è un descrittore e tutti quelli sotto, UP sopra, NT e BT un livello.
  > FIND CT DOWN combustibili
  > FIND CT BT carbone
Dopo FT o l'etichetta di un testo, i descrittori sono cercati come frasi.
  > FIND TI NT combustibili fossili
Un thesaurus può avere altri connettori, come RT per i descrittori affini.
  > FIND CT RT carbone
  > DISPLAY CT=carbone

=== KEYS
I tasti di un 3270:
  Invio   esegue il comando; da solo, la pagina seguente o l'elenco dei comandi
  F1      aiuto                    F2      un'area grande per un comando lungo
  F3      scollegarsi              F4      le ricerche fatte
  F5      l'ultimo insieme         F7, F8  indietro, avanti
  F12     richiama i comandi precedenti, uno per volta
  Clear   ridisegna lo schermo     PA1, Attn  interrompe; gli insiemi restano
Su una telescrivente si interrompe con Ctrl-C o BREAK.
