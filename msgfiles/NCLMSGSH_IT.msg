* I messaggi brevi dell'NCCL, in italiano.
NCL0001E Comando sconosciuto.
NCL0501E Spazio fuori dalle virgolette.
NCL0503E Niente troncamento dopo ].
NCL0504E Manca l'etichetta.
NCL0522I Corretto.
NCL0530E Niente ] dopo {label}.
NCL0531E AB ammette solo ].
NCL0532E Niente < o > dopo {label}.
NCL0534E Niente AND, OR o NOT dopo {label}=.
NCL0535E Niente AND, OR o NOT tra date.
