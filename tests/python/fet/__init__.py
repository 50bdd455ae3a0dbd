"""FET as a peer: its program, its examples, and tiny schools for each kind of its constraints."""
