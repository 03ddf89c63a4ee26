class Law: ...

NOT_A_NUMBER: Law
ZERO: Law
WORD: Law
HALF: Law
UNIT: Law
SINGLE_UNIT: Law
