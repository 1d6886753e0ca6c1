"""CD-RDx, a client/server retrieval protocol."""
