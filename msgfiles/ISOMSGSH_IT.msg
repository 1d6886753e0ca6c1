* I messaggi brevi dell'ISO 8777, in italiano.
DLN0307E Le maschere sono ? e #.
ISO0401E Comando sconosciuto.
ISO0402W {names}?
ISO0403I Quale?
ISO0802I
ISO0904E Manca un operatore.
ISO0905E Virgolette sulla frase, o su ogni estremo.
VIE7404E Non applicabile.
