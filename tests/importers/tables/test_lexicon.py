from collections import Counter

from tekihan.facts.models import input_kinds
from tekihan.importers.tables.lexicon import lexicon, spellings


def test_the_vocabulary_names_real_fields_and_gives_a_word_one_meaning():
    kinds = input_kinds()
    for kind, words in lexicon().kinds.items():
        named = {name for target in words.words for name in target.partition(" / ")[0].split()[::2]}
        assert named | {*words.needs, *words.grades, *words.grades.values()} <= kinds[kind].fields.keys(), kind
        counts = Counter(word for written in words.words.values() for word in set(spellings(written)))
        assert [word for word, count in counts.items() if count > 1] == [], kind
