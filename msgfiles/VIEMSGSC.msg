* CCL's long thesaurus messages, where they differ from VIEMSG.
VIE7401E {term} is not in thesaurus {thesaurus}. DISPLAY CT= shows the terms near it.
VIE7404E No thesaurus is selected. BASE {base};THES=LIST offers them.
