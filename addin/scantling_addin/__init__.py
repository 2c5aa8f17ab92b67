"""Cell functions, and the hosts that serve them."""
