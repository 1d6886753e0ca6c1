* I messaggi brevi, in italiano.
DLN0074I
DLN0093I
DLN0094I
DLN0135E Manca l'insieme {number}.
DLN0147E Manca l'etichetta {label}.
DLN0151I
DLN0152I {count:>7} {term}
DLN0210I -- segue --
DLN0212W Ultima pagina.
DLN0213W Prima pagina.
DLN0214W Ultimo documento.
DLN0222I
DLN0224I
DLN0301E Colonna {column}: {expected}?
DLN0409I OK
DLN0412I OK
SCS0201E Comando sconosciuto.
