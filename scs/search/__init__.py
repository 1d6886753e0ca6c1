"""Query trees, word folding, evaluation, ranking and thesaurus expansion."""
