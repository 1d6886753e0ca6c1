"""The sample base EURO and its thesaurus."""
