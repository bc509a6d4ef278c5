"""Subjects, topics, exams, difficulties and types of question, as teachers write them."""

import re
from collections.abc import Iterable

from graders.errors import Invalid
from graders.items import ItemType
from graders.tables.headings import plain, short, squashed

# Each pattern is matched against a name without spaces, signs, "and", "of" and "the".
_SUBJECTS = {
    "aptitude": "(?:general)?aptitude|ga|reasoning",
    "design": "(?:machine)?design|md|dme|designmachine(?:elements|members)|मशीनडिजाइन",
    "fluids": "fluids?|fm|fluid(?:mechanics|dynamics)(?:hydraulicmachine(?:s|ry)|machinery)?"
    "|hydraulics|hydraulicmachine(?:s|ry)|fluidmachinery|तरलयांत्रिकी",
    "heat": "heat|heat(?:mass)?transfer|hmt|ht|ऊष्मास्थानांतरण",
    "industrial": "industrial(?:engineering)?(?:management|operationsresearch)?|ie|imor"
    "|operationsresearch",
    "machines": "machines|tom|theorymachines?|(?:kinematics|dynamics)machine(?:s|ry)|kom|dom"
    "|mechanismsmachines",
    "manufacturing": "(?:manufacturing|production)"
    "(?:engineering|technology|process(?:es)?|science)?|workshoptechnology",
    "materials": "(?:engineering)?materials|materials?science(?:engineering|metallurgy)?"
    "|metallurgy",
    "maths": "(?:engineering|applied)?math(?:s|ematics)?|गणित",
    "mechanics": "(?:engineering|applied)?mechanics",
    "mechatronics": "mechatronics(?:robotics)?",
    "strength": "strength(?:materials?)?|som|mos|mechanics(?:materials|solids)|solidmechanics"
    "|पदार्थसामर्थ्य",
    "thermo": "(?:basic|applied|engineering)?thermo(?:dynamics)?|thermal(?:engineering)?|btd|atd"
    "|rac|refrigerationairconditioning|icengines?|powerplant(?:engineering)?|ऊष्मागतिकी",
    "vibrations": "(?:mechanical)?vibrations?",
}
_TOPICS = {
    "verbal": "english|verbal.*|grammar|vocabulary",
    "quantitative": "quant.*|numerical(?:ability|aptitude)|arithmetic",
    "analytical": "(?:analytical|logical).*|reasoning",
    "spatial": "spatial.*",
}
_EXAMS = {
    "gate": r"gate",
    "ese": r"ese|ies|engineering services?",
    "ssc": r"ssc(?:je)?",
    "rpsc": r"rpsc",
    "diploma": r"diploma|polytechnic",
}
_DIFFICULTIES = {
    "easy": "(?:very)?easy|e|simple|basic|low|beginner|(?:l|level)?1|सरल|आसान",
    "medium": "medium|med|m|moderate|average|normal|intermediate|(?:l|level)?2|मध्यम",
    "hard": "(?:very)?(?:hard|difficult|tough)|h|d|high|advanced|challenging"
    "|(?:l|level)?[345]|कठिन",
}
_TYPES: dict[ItemType, str] = {
    "MCQ": "mcq?|scq|mcsa|multi(?:ple)?choice(?:single(?:answer)?)?|objective|radio(?:button)?"
    "|single(?:correct|choice|select|answer)?|dropdown|tf|true(?:or)?false|boolean",
    "MSQ": "msq?|mr|ma|mcma|checkbox(?:es)?|multiplechoicemultiple(?:answers?)?"
    "|multi(?:ple)?(?:select|correct|responses?|answers?)|multiple",
    "NAT": "nat|num|number|numeric(?:al)?(?:answer)?|integer",
    "WRITTEN": "written|descriptive|essay|long(?:answer)?|subjective|openended|paragraph|theory",
}
_FILLED_IN = re.compile("fill(?:in)?(?:the)?(?:blanks?|ups?)|fib|shortanswer|sa")


def _letters(name: str) -> str:
    words = re.sub(r"\(.*\)|[-–\s]+(?:i{1,3}|[123])$", "", plain(name[:200]))
    words = re.sub(r"\bengg\b", "engineering", words)
    return squashed(re.sub(r"\b(?:and|of|the)\b", "", words))


def find_subject(name: str) -> str:
    """Return the id of the bank's subject that a name means, as strength for SOM, or else ""."""
    letters = _letters(name)
    return next((id_ for id_, names in _SUBJECTS.items() if re.fullmatch(names, letters)), "")


def find_topic(name: str, topics: Iterable[str]) -> str:
    """Return which of a subject's `topics` a name means, as gear-trains for Gear Train, or ""."""
    letters = _letters(name)
    for topic in topics:
        if _letters(topic).rstrip("s") == letters.rstrip("s"):
            return topic
        if topic in _TOPICS and re.fullmatch(_TOPICS[topic], letters):
            return topic
    return ""


def find_exams(text: str) -> list[str]:
    """Return the ids of the exams that a text such as "IES 2019, GATE-ME" names."""
    words = plain(text[:500])
    return [
        exam
        for exam, names in _EXAMS.items()
        if re.search(rf"(?<![a-z])(?:{names})(?![a-z])", words)
    ]


def find_year(text: str) -> int | None:
    """Return the first year in a text such as "GATE 2019 Set 1" or "IES '18"."""
    if found := re.search(r"(?<!\d)(?:19[5-9]\d|20\d\d)(?!\d)", plain(text[:500])):
        return int(found[0])
    if found := re.search(r"['’](\d\d)\b", text[:500]):
        return int(found[1]) + (1900 if int(found[1]) > 60 else 2000)
    return None


def read_difficulty(text: str) -> str:
    """Return easy, medium or hard for a teacher's word, or "" for none."""
    for difficulty, names in _DIFFICULTIES.items():
        if re.fullmatch(names, squashed(text[:40])):
            return difficulty
    if squashed(text[:40]) in ("", "na"):
        return ""
    raise Invalid(f'"{short(text)}" is not a difficulty. Use easy, medium or hard.')


def read_question_type(text: str) -> ItemType | None:
    """Return the type that a quiz tool's word means, or None if the key must decide."""
    letters = re.sub("(?:question|type)+$", "", squashed(text[:60]))
    for type_, names in _TYPES.items():
        if re.fullmatch(names, letters):
            return type_
    if not letters or _FILLED_IN.fullmatch(letters):
        return None
    raise Invalid(
        f'qbank cannot hold a question of the type "{short(text)}". It takes MCQ, MSQ, true or '
        "false, numerical and written questions."
    )


def is_filled_in(text: str) -> bool:
    """Return whether a type's name means a blank that is filled with a word or a number."""
    return bool(_FILLED_IN.fullmatch(squashed(text[:60])))
