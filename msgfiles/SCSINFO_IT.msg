* I testi di INFO e NEWS, in italiano.
=== NEWS
Non ci sono novità.

=== COST
L'operatore non ha annunciato tariffe.

=== HOURS
L'operatore non ha annunciato orari. Il servizio risponde finché è attivo.

=== SCHEDULE
L'operatore non ha annunciato calendari. Il servizio risponde finché è attivo.

=== EURONET
Euronet era la rete a pacchetti delle Comunità europee per le basi di dati.
I suoi elaboratori avevano un solo Common Command Language, così che bastasse
impararne uno. Questo servizio si raggiunge via TCP, con un 3270 o con telnet.
