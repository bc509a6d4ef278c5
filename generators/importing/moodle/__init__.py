"""Reading the formats of Moodle: XML and GIFT."""
