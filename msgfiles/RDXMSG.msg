* The texts of CD-RDx replies. Only the first 30 bytes of each are sent.
* Up to 0999 the number is the return code: E for a negative one, W for a positive one.
RDX0000I No Error
RDX0500W End of table
RDX0501W Beginning of table
RDX0001E Verb or object is missing
RDX0002E No such verb
RDX0003E No such object type
RDX0005E No current database
RDX0006E Syntax error at column {column}
RDX0007E Server is out of memory
RDX0009E No such modifier
RDX0010E No such database
RDX0011E Verb does not suit the object
RDX0012E No such dataset
RDX0013E No such index
RDX0014E No such field
RDX0015E No open record of that name
RDX0016E No open key list of that name
RDX0017E No record set of that name
RDX0019E Bad information list
RDX0101E Store cannot be read just now
RDX0300E Too many open databases
RDX0301E Too many open records
RDX0302E No current record
RDX0303E No record has that number
RDX0304E Name is in use
RDX0305E Too many open key lists
RDX0306E Too many record sets
RDX0400E LOGIN first
RDX0402E {base} has changed
RDX0500E Table is empty
RDX0501E No current entry
RDX0502E Key list is empty
RDX0600E Not in the table
RDX0601E Field is not selected
RDX0603E Sequence number out of range
RDX0650E No table of contents
RDX0651E Nothing under this entry
RDX0652E No current TOC entry
RDX0653E No current TOC block
RDX0654E Too many open TOC blocks
RDX0655E No open TOC block of that name
RDX0700E No current record set
RDX0701E No current key list
RDX0703E Key not found
RDX0704E Set is of another database
RDX0900E Server fault; see its log
RDX0999E Interrupted
* Causes that a code alone does not tell.
RDX1001E Message is not UTF-8
RDX1002E Message is too long
RDX1003E Not a value of this index
RDX1004E No wild cards in a range
RDX1005E Wrong user or password
RDX1006E Wrong or missing database key
RDX1007E ADJ and PROX need words
RDX1008E More than {limit} keys match
RDX1009E Time limit of {seconds} s reached
RDX1010E Too many connections
RDX1011E Connection timed out
RDX1012E Server is shutting down
RDX1013E Too many matches to compare
