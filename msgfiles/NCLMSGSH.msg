* NCCL's short messages, for PROMPTS=SHORT and the leading dot. DLNMSGSH has the rest.
NCL0001E No such command.
NCL0501E Blank outside quotes.
NCL0503E No truncation after ].
NCL0504E Label missing.
NCL0522I Correct.
NCL0530E No ] after {label}.
NCL0531E AB takes only ].
NCL0532E No < or > after {label}.
NCL0534E No AND, OR or NOT after {label}=.
NCL0535E No AND, OR or NOT among dates.
