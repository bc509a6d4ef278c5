"""From a teacher's files of questions to templates."""
