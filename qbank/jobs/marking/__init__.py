"""Jobs on values for a screen: take in sheets, settle doubts, enter marks and read results."""
