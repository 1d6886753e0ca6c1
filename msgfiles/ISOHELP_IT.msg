* L'aiuto dell'ISO 8777, in italiano.
=== HELP
HELP consiglia come proseguire. Con il nome di un comando, lo spiega.
  BASE     scegliere le basi         FIND     cercarvi
  SHOW     vedere i documenti        PRINT    stamparli
  SCAN     scorrere un indice        RELATE   consultare il thesaurus
  FORWARD  la pagina seguente        BACK     la pagina precedente
  REVIEW   le ricerche fatte         SAVE     salvarle
  DELETE   rimuovere                 DEFINE   impostazioni e sequenze
  INFO     informazioni              STOP     scollegarsi
Anche HELP OPERATORS, QUALIFIERS, KEYS e ISO 8777. Di un nome basta l'inizio,
se non è ambiguo; tre lettere bastano sempre. ; concatena i comandi.
  > HELP FIND
  > FIN solar energy; SHO r1

=== INFO
INFO [argomento] dà informazioni. Da solo, elenca gli argomenti.
  > INFO
  > INFO EURO
  > INFO hours
LABELS sono le etichette delle basi aperte, e PRINTS le stampe in attesa.
  > INFO LABELS
  > INFO PRINTS

=== REVIEW
REVIEW [insiemi] elenca le domande fatte, con i loro conteggi.
  > FIND coal; FIND oil
  > REVIEW
  > REVIEW s1-s2
SAVE=nome mostra una ricerca salvata senza eseguirla. SAVE da solo le elenca.
  > SAVE fuels; REVIEW SAVE=fuels
  > REVIEW SAVE

=== FORWARD
FORWARD [n] avanza di n pagine, e FORWARD REC n di n documenti. Invio da solo
vale FORWARD, come F8 su un 3270. Una telescrivente mostra un documento alla
volta. A ogni pausa si può dare un nuovo comando.
  > FIND energy; SHOW
  > FORWARD
  > FORWARD REC 5

=== BACK
BACK [n] torna indietro di n pagine, e BACK REC n di n documenti. Su un 3270
c'è F7. Tornare oltre l'inizio di uno SCAN crea un nuovo elenco, rinumerato.
  > FIND energy; SHOW; FORWARD REC 5
  > BACK REC 2
  > BACK

=== BASE
BASE [nome, nome...] [PW=parola d'ordine]
Apre una o più basi. Da solo, le elenca. Se ne sono aperte più d'una, FIND dà
un conteggio per ciascuna. # e ? mascherano i nomi come le parole.
  > BASE
  > BASE EURO
  > BASE eur?
Una parola d'ordine necessaria e non data viene chiesta, senza mostrarla.
Gli insiemi restano, ma ciascuno si usa solo nelle basi da cui proviene.

=== FIND
FIND cerca nelle basi aperte, e numera ciò che trova come insieme: s1, s2...
Maiuscole e accenti non contano. Parole affiancate formano una frase.
  > FIND solar energy
AND, OR e NOT si leggono da sinistra a destra, salvo parentesi.
  > FIND coal OR oil AND prices
  > FIND s1 OR (wind NOT s2)
? vale quanti caratteri si vuole, ?2 al più due, e # esattamente uno.
  > FIND comput? AND network?1
Un'etichetta limita ai suoi campi (HELP QUALIFIERS). Vedere HELP OPERATORS.
  > FIND ti,ab=energy AND py=1974-1976
Tra virgolette AND, OR, NOT, TO, s1 e simili sono parole comuni.
  > FIND "black and white"
t1 è un termine di SCAN o RELATE, e SAVE= esegue una ricerca salvata.
  > SCAN nucl; FIND t1-t2
  > SAVE s1 mine; FIND SAVE=mine

=== OPERATORS
Prima le maschere, poi la prossimità, poi AND, OR e NOT, sempre da sinistra.
  a b     a ! b    b subito dopo a
  a !2 b           b dopo a, con al più due parole in mezzo
  a % b   a %2 b   lo stesso, in qualunque ordine
  > FIND energy !2 europe
  > FIND energy % (solar OR nuclear)
Dopo un'etichetta: = EQ, <> NE, < LT, > GT, <= LE, >= GE, e - o TO per un
intervallo, anche aperto. Valgono per numeri, date, codici e nomi.
  > FIND py GE 1979
  > FIND pd=1975-07 TO 1976
  > FIND an=EU0190-
  > FIND pd=197#

=== QUALIFIERS
Un'etichetta indica dei campi. INFO LABELS elenca quelle della base. Le solite:
  TI titolo      AU autore       AB riassunto    SO fonte       JT, JN rivista
  CT, DE, SU descrittore         UT parola chiave               CS ente
  AN accessione  CC classe       DT tipo         LA lingua      SB ISBN
  PY anno        PD data         ED immissione   ND numero nella base
Senza etichetta, FIND guarda tutto tranne codici, note e numeri. L'etichetta
vale fino al prossimo AND, OR o NOT; le parentesi la estendono.
  > FIND ct,ti=coal
  > FIND la=(it OR fr) AND ct=(coal OR libraries)

=== SCAN
SCAN [etichetta=] [termine] elenca un indice dal termine in poi, con i conti.
Titoli, nomi e descrittori sono interi. Una maschera elenca le sue parole.
  > SCAN
  > SCAN au=sch
  > SCAN ti=comput?
Ogni termine ha un numero, che FIND accetta. FORWARD e BACK scorrono l'indice.
  > FIND t1,t2

=== RELATE
RELATE [relazione=] termine mostra la voce del termine nel thesaurus.
Le relazioni sono BT, NT, RT, UF, SN, e UP e DOWN per tutti i livelli.
  > DEFINE thesaurus=EURT
  > RELATE fossil fuels
  > RELATE nt=fuels
Ogni termine ha un numero, che FIND accetta.
  > FIND t1-t3

=== SHOW
SHOW [insieme] [documenti] [formato...] [SORT=etichetta[/D],...]
L'ordine è libero. Da solo mostra tutto l'ultimo insieme, una pagina per volta.
  > FIND energy
  > SHOW
  > SHOW s1 r1 TO r3, r7 f=au,ti
f1, f2... sono i formati della base, o i propri (HELP DEFINE).
  > SHOW r=all f1 SORT=py/D

=== PRINT
PRINT accetta ciò che accetta SHOW, e manda i documenti a una coda di stampa.
  REV             aggiunge la storia della ricerca
  LABEL="testo"   intesta la stampa
  TO=coda         un'altra coda; RIS, CSV e JSON servono per le bibliografie
  > FIND energy
  > PRINT s1 r1-r9 f=so,ti REV
  > PRINT SORT=au LABEL="Energy review"
  > PRINT TO=RIS
Ogni stampa ha un numero, come p1. INFO PRINTS le elenca.

=== SAVE
SAVE [SDI] [insiemi] [nome] salva delle domande, con quelle che servono loro.
Da solo le salva tutte, sotto un nome che sceglie.
  > FIND coal; FIND s1 OR oil
  > SAVE s2 fuels
FIND SAVE= le esegue di nuovo, e REVIEW SAVE= le mostra.
  > FIND SAVE=fuels
Con SDI, ogni futura risposta all'ultima domanda viene stampata.
  > SAVE SDI s2 alert

=== DELETE
DELETE rimuove, dopo una conferma: insiemi, documenti di un insieme, ricerche
salvate (SAVE=nome), stampe (p1), e ciò che DEFINE ha impostato o nominato.
  > FIND energy; SAVE mine
  > DELETE s1 r2-r4
  > yes
  > DELETE s1 SAVE=mine
  > yes

=== DEFINE
DEFINE nome=valore [;nome=valore]...   DEFINE da solo elenca le impostazioni.
  PGLNGTH=n o PAGE=n    righe per pagina; con 0 non ci sono pause
  THESAURUS=nome        LANGUAGE=lingua, dei messaggi e del thesaurus
  F7=ti,au              un formato; SORT=, QUEUE=, LABEL=, HIST= per PRINT
  M=SHORT|LONG          TRACE=YES mostra i comandi STAIRS generati
  CHARSET=, CODEPAGE=   DIALECT=CCL|ISO|NCCL|STAIRS, con gli stessi insiemi
  > DEFINE pglngth=40; f7=ti,py
DEFINE comando=nome dà a un comando un secondo nome.
  > DEFINE find=select
  > select coal
DEFINE comando; comando...=nome dà un nome a una sequenza. Occupa la riga.
  > DEFINE base euro; find energy and pd > 1979; show f7=latest
  > latest

=== STOP
STOP scollega. STOP HOLD conserva insiemi e definizioni per il prossimo
collegamento.
  > STOP HOLD

=== KEYS
I tasti di un 3270:
  Invio   esegue il comando; da solo, la pagina seguente o l'elenco dei comandi
  F1      aiuto                    F2      un'area grande per un comando lungo
  F3      scollegarsi              F4      REVIEW
  F5      SHOW                     F7, F8  BACK, FORWARD
  F12     richiama i comandi precedenti, uno per volta
  Clear   ridisegna lo schermo     PA1, Attn  interrompe; gli insiemi restano
Su una telescrivente si interrompe con Ctrl-C o BREAK.

=== ISO 8777
Questo servizio accetta ed esegue ogni comando della norma ISO 8777:1993.
Ciò che la norma lascia al sistema è deciso così:
  Gli insiemi sono s1, i termini t1, i documenti r1 e le stampe p1.
  !n e %n ammettono al più n parole in mezzo. Non ci sono parole vuote.
  Una maschera risponde con un insieme, con o senza ALL.
  Un intervallo di titoli o altro testo vuole le virgolette: ti="a" TO "m".
  Un comando rinominato conserva anche il nome della norma.
  Si interrompe con Attn o PA1 su un 3270, Ctrl-C o BREAK su una telescrivente.
