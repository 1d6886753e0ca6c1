* The short thesaurus messages.
VIE7401E Not in {thesaurus}: {term}
VIE7404E No thesaurus.
VIE7405W Not in {thesaurus}: {term}
VIE7410I
VIE8016I Thesaurus?
