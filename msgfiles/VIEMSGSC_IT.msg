* I messaggi lunghi del CCL sui thesauri, in italiano.
VIE7401E {term} non è nel thesaurus {thesaurus}. DISPLAY CT= mostra i termini vicini.
VIE7404E Nessun thesaurus è scelto. BASE {base};THES=LIST li propone.
