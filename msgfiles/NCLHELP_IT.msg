* L'aiuto dell'NCCL, in italiano.
=== HELP
HELP e il nome di un comando lo spiega. Ogni comando ha un'abbreviazione.
  BASE     BS  scegliere una base    FIND     FD  cercarvi
  SHOW     SW  vedere i documenti    PRINT    PR  stamparli
  MORE     MR  la pagina seguente    BACK     BK  la pagina precedente
  DISPLAY  DS  termini, descrittori  DEFINE   DF  impostazioni e formati
  SAVE     SV  salvare nel profilo   DELETE   DL  rimuovere comandi
  NEWS     NW  le ultime notizie     INFO     IN  informazioni e insiemi
  OWN      OW  procedure             STOP     ST  chiudere o scollegarsi
Anche HELP TEXT, LABELS e KEYS. Gli spazi contano solo tra virgolette.
  > H FD

=== BASE
BASE [nome] [; PW=parola d'ordine] [; ED=data TO data] [; QN=n] [; TL=lingua]
Apre una base. Da solo mostra l'elenco e chiede. Una parola d'ordine necessaria
e non data viene chiesta, senza mostrarla.
ED limita le ricerche ai documenti immessi in quel periodo. QN dà un numero
alla ricerca, per SAVE.
  > BASE euro; ED = 77.03 TO 80.12.31; QN = 12
THES= sceglie un thesaurus (o LIST), e TL= la lingua: ENGL, FREN, GERM, ITAL...
  > BASE euro; THES = eurt; TL = fren

=== FIND
FIND espressione [; V] [; NOFIND] crea un insieme. Ogni termine ha l'etichetta.
] cerca dentro titoli, fonti e riassunti (HELP TEXT).
  > FIND ti ] (energy-europe) OR ab ] ("solar energy")
= trova descrittori, codici e nomi, oppure un titolo o una fonte interi.
  > FIND ct = (coal OR "natural gas")
  > FIND au = (smith/j OR parker)
$ vale un carattere. Le virgole fanno un elenco, TO un intervallo; anche < e >.
  > FIND ct = librar$$$ AND la = (engl, ital)
  > FIND cc = 07.01 TO 07.06
  > FIND pd = (72, 73, 76) OR pd > 79.06
Un numero è un insieme precedente. AND e NOT precedono OR.
  > FIND 1 OR 2 NOT 5
V chiede conferma, NOFIND controlla soltanto. QN= esegue un profilo.
  > FIND 1 AND pd = (78 TO 80); NOFIND

=== TEXT
Dopo ], questi operatori legano le parole di un titolo o di un riassunto:
  a - b      b in qualunque punto dopo a
  a ... b    al più tre parole in mezzo, una per punto
  a ++ b     esattamente due parole in mezzo, una per ogni +
  a $$$$ b   esattamente quattro caratteri in mezzo, uno per ogni $
  "a b"      b subito dopo a
Precedono AND, NOT e OR. La virgola vale OR. Qui non c'è troncamento.
  > FIND ti ] (energy - (europe OR bread))
  > FIND ab ] (oil...cheap, "solar energy")

=== SHOW
SHOW [S insieme] [; R n [TO m]] [; F numero | F = etichetta, etichetta...]
Da solo mostra tutto l'ultimo insieme, nel formato 0, una pagina per volta.
  F 0  ND TI AU PT ST     F 1  ND TI AU SO AB     F 2  ND TI AU SO CC PT ST
  F 3  ND TI CC PT ST FT  F 4  ND TI              F 5  ND TI AU SO
  > FIND ti ] (energy)
  > SHOW
  > SHOW S 1; R 1 TO 3; F 5
  > SHOW F = ti, au, ab, nd
F = ALL è il documento intero. HELP DEFINE spiega come creare un formato.

=== MORE
MORE [n] prosegue in uno SHOW, un DISPLAY o una risposta lunga. Invio da solo
vale MORE, come F8 su un 3270. Una telescrivente mostra un documento per volta.
  > FIND ti ] (energy)
  > SHOW
  > MORE

=== BACK
BACK [n] torna di una pagina, o su una telescrivente di un documento. Come F7.
  > DISPLAY au = m
  > MORE
  > BACK

=== PRINT
PRINT accetta S, R e F di SHOW, e manda i documenti a una coda di stampa.
  P = OFFLINE, REMOTE (la stampante) o una coda come RIS, CSV o JSON
  L = intestazione       SORT = etichetta, ...  (etichetta/D è decrescente)
  HIST = YES aggiunge le ricerche  ED = data TO data limita per immissione
  > FIND ti ] (energy)
  > PRINT S 1; F 5; HIST = YES
  > PRINT SORT = au; L = Energy review; ED = 80.01 TO 80.12
  > PRINT F = ALL; P = RIS

=== DISPLAY
DISPLAY etichetta = termine [/ codice, codice...] [; aggiunta, aggiunta...]
Elenca i valori di un campo dal termine in poi, con i loro conteggi.
  > DISPLAY au = sch
Con un thesaurus, ct ne elenca i descrittori, e ** segna il posto del termine.
I codici sono lingue e relazioni: BT più ampi, NT più specifici, RT associati,
ST sinonimi, UA tutti i superiori, LA tutti gli inferiori. Le aggiunte sono
CA categoria, TYP tipo, ANN annotazione e HIST storia.
  > DEFINE THES = eurt
  > DISPLAY ct = fossil$$$ / ENGL, BT, NT; ANN, CA

=== DEFINE
DEFINE nome = valore [; nome = valore]...   Da solo elenca le impostazioni.
  Fn = etichetta[/titolo][/colonna[:righe sotto]], ...   un formato, F0-F99
  OS = (colonne[:righe])   PROMPTS = LONG|SHORT   THES = nome   TL = lingua
  AI = aggiunte, per DISPLAY        HIST, SORT, P e L, per PRINT
  TRACE = YES mostra i comandi STAIRS generati
  PAGE, CHARSET, CODEPAGE, LANGUAGE; DIALECT = CCL|ISO|NCCL|STAIRS
  > DEFINE F12 = ti/title/5, au//10:2; OS = (72:20)
  > FIND ti ] (energy)
  > SHOW R 1; F 12
DEFINE PROC crea una procedura: vedere HELP OWN.

=== SAVE
SAVE [ALL | n [TO m]] aggiunge al profilo della ricerca l'ultimo FIND, o quelli
degli insiemi da n a m, con i comandi che servono loro. Il profilo prende il
numero dato con BASE o STOP, o altrimenti ne riceve uno.
  > STOP QN = 125
  > FIND ct = coal
  > FIND 1 AND pd > 75
  > SAVE ALL
FIND QN= esegue un profilo. INFO QN li elenca, e INFO QN=125 ne mostra uno.
  > FIND QN = 125
  > INFO QN = 125

=== DELETE
DELETE [n [TO m]] toglie dalla ricerca e dal suo profilo l'ultimo FIND, o
quelli degli insiemi da n a m. DELETE ALL rimuove l'intero profilo.
  > FIND ct = coal
  > FIND ct = petroleum
  > SAVE ALL
  > DELETE
  > DELETE ALL

=== NEWS
NEWS dà le ultime notizie dell'operatore.
  > NEWS

=== INFO
INFO informa su: EURONET, COST, SCHEDULE, USERS, STATUS (con gli insiemi),
BASE (con le etichette), PRINTS o QN (i profili). Da solo elenca gli argomenti.
  > INFO STATUS
  > INFO SCHEDULE

=== OWN
OWN (PROC, nome, parametro...) esegue una procedura, cioè dei comandi NCCL.
Da solo, OWN elenca le procedure dell'operatore e le proprie.
  > OWN (PROC, subject, term = "solar energy")
DEFINE PROC ne crea una. | separa i comandi, e &nome o &1 è un parametro, che
si dà per chiave o per posizione. Senza comandi, rimuove la procedura.
  > DEFINE PROC recent = FIND ct = &topic AND pd >= &year | SHOW F 4
  > OWN (PROC, recent, coal, 78)
OWN (COM, nome, parametro...) ne fa un comando, con quei parametri fissati.
  > OWN (COM, recent, year = 79)
  > recent energy

=== STOP
STOP QN=n o QN=NEW chiude la ricerca, ne scarta gli insiemi e ne apre un'altra.
  > STOP QN = NEW
STOP da solo scollega. STOP HOLD conserva gli insiemi per la prossima volta.
  > STOP

=== LABELS
Un'etichetta indica un campo. INFO BASE elenca quelle della base. Le solite:
  TI titolo      SO fonte        JT rivista      ammettono ] e =
  AB riassunto   ammette ]       AU autore       ammette =, con cognome/nome
  CT descrittore PT principale   ST secondario   FT, UT termine libero
  CC classe      LA lingua       DT tipo         ND numero nella base
  PD data        ED immissione   PY anno         ammettono tutte = < > <= >=
  > FIND ft = smuggling OR nd <= 3

=== KEYS
I tasti di un 3270:
  Invio   esegue il comando; da solo, la pagina seguente o l'elenco dei comandi
  F1      aiuto                    F2      un'area grande per un comando lungo
  F3      scollegarsi              F4      le ricerche fatte
  F5      l'ultimo insieme         F7, F8  BACK, MORE
  F12     richiama i comandi precedenti, uno per volta
  Clear   ridisegna lo schermo     PA1, Attn  interrompe; gli insiemi restano
Su una telescrivente si interrompe con Ctrl-C o BREAK.
