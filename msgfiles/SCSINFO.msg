* The texts of INFO and NEWS. An operator replaces them, or adds topics, with "scs messages load".
=== NEWS
There is no news.

=== COST
The operator has announced no charges.

=== HOURS
The operator has announced no hours. The service answers while it runs.

=== SCHEDULE
The operator has announced no schedule. The service answers while it runs.

=== EURONET
Euronet was the European Communities' packet network for on-line databases.
Its hosts shared one Common Command Language, so that a searcher learnt only
one. This service is reached over TCP, by a 3270 emulator or by telnet.
