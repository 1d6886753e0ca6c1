* The operator's procedures for NCCL's OWN, one command on a line. &NAME is a parameter.
* Replace them, or add topics, with "scs messages load".
=== AUTHOR
* The documents of one author, newest first, printed with the search that found them.
FIND au = &name
PRINT f 5; sort = pd/d; hist = yes

=== SUBJECT
* A word or phrase, in titles, abstracts and descriptors.
FIND ti ] (&term) OR ab ] (&term) OR ct = &term
SHOW f 4
