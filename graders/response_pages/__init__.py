"""The page of responses that an exam board gives each candidate: GATE, SSC and RRB."""
