* I messaggi brevi sui thesauri, in italiano.
VIE7401E Non in {thesaurus}: {term}
VIE7404E Nessun thesaurus.
VIE7405W Non in {thesaurus}: {term}
VIE7410I
VIE8016I Thesaurus?
