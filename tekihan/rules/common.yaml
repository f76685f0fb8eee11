# Words that every rule may use.
format: 2
