import pytest

from benchmarks.sentences import accuracy, read_sentences, unpunctuated
from trainer.language.phrasebook import read_phrasebook
from trainer.language.training import PHRASEBOOK, load_understander
from trainer.scenario.library import bundled_library
from trainer.scenario.wording import fill

LIBRARY = bundled_library()
KINDS = {
    "fillers and false starts": ("um so is is she uh is she conscious", "ask_conscious"),
    "two in one breath": ("what's your name what number is this", "ask_caller_name ask_callback"),
    "a shared stem": ("Is she conscious and breathing?", "ask_conscious ask_breathing"),
    "a greeting first": ("911 what's the address", "ask_address"),
    "typing slips": ("waht is the adress", "ask_address"),
    "a misheard word": ("is the baby still breeding", "ask_breathing"),
    "two words heard as one": ("Howled is the patient?", "ask_age"),
    "okay as a word": ("is she breathing okay", "ask_breathing_normal"),
    "trouble breathing": ("Is she short of breath?", "ask_breathing_normal"),
    "a statement with a question mark": ("And she's conscious?", "ask_conscious"),
    "repeating back": ("All right, she's conscious.", ""),
    "repeating back in a word or two": ("Okay, high blood pressure.", ""),
    "a step reported, not ordered": ("So he's on his back now.", ""),
    "an order reversed": ("Don't start CPR.", "tell_stop_cpr"),
    "an order reversed twice": ("Do not stop the compressions.", "tell_compress"),
    "an opposite": ("Lock the door.", ""),
    "harm forbidden": ("don't stick your finger in his mouth", "tell_nothing_in_mouth"),
    "a ban on two things": (
        "Don't hold him down or put anything in his mouth.",
        "tell_dont_restrain tell_nothing_in_mouth",
    ),
    "a ban with no act of its own": ("Don't put a tourniquet on it.", ""),
    "what the crew will do": ("The paramedics will give her aspirin.", ""),
    "no before a ban": ("No, don't make him throw up.", "tell_dont_induce_vomiting"),
    "a double negative": ("don't give her no aspirin", "tell_no_aspirin"),
    "a condition asks nothing": ("If he stops breathing, call us back.", "tell_call_back"),
    "the same words about something else": ("How old is the building?", ""),
    "a heap of keywords": ("name phone street conscious bleeding pills", ""),
    "a question without its verb": ("she have any heart trouble", "ask_heart_history"),
    "repeating back, then acknowledging": ("heart condition got it", ""),
    "nothing": ("?!", ""),
}


@pytest.mark.parametrize(("text", "acts"), KINDS.values(), ids=KINDS)
def test_each_kind_of_wording(understand, text, acts):
    assert understand(text).acts == acts.split()


@pytest.mark.parametrize("person", ["he", "she", "they", "you"])
def test_every_model_wording_is_understood_as_its_own_act(understand, person):
    details = {"address": "52 Pine Street", "callback": "209-555-0111"}
    lines = {
        fill(say, person, details): name
        for name, act in LIBRARY.acts.items()
        for say in act.wordings
    }
    assert {line: understand(line).acts for line in lines} == {
        line: [lines[line]] for line in lines
    }


def test_harmful_advice_is_never_suggested(understand):
    near = understand("wedge the wooden thing in there by his molars somehow").near
    assert not LIBRARY.first_aid.never_advised.intersection(near)


@pytest.mark.parametrize(
    ("prepare", "precision", "recall"), [(str, 0.95, 0.93), (unpunctuated, 0.93, 0.87)]
)
def test_accuracy_on_sentences_written_without_sight_of_the_phrasebook(
    understand, prepare, precision, recall
):
    sentences = read_sentences("held_out")
    result = accuracy(understand, sentences, [prepare(sentence.text) for sentence in sentences])
    assert result.precision >= precision
    assert result.recall >= recall
    assert result.false_credit <= 0.12
    assert result.false_core_credit <= 0.06


def test_the_phrasebook_has_not_absorbed_the_held_out_sentences():
    """Short lines such as "is he awake" coincide by chance, so only longer ones count."""
    phrases = {unpunctuated(text) for text, _ in read_phrasebook(PHRASEBOOK, LIBRARY)}
    held_out = {unpunctuated(sentence.text) for sentence in read_sentences("held_out")}
    assert {text for text in held_out & phrases if len(text.split()) > 8} == set()


def test_a_damaged_cache_is_replaced_and_an_added_phrase_is_learned(tmp_path):
    (book := tmp_path / "book").mkdir()
    (book / "a.yaml").write_text("off_script: [good morning]")
    assert load_understander(LIBRARY, tmp_path, book)("quelle zone").acts == []
    (book / "b.yaml").write_text("ask_address: [quelle zone]")
    load_understander(LIBRARY, tmp_path, book)
    (cached,) = tmp_path.glob("*.npz")
    cached.write_bytes(cached.read_bytes()[:1000])
    assert load_understander(LIBRARY, tmp_path, book)("quelle zone").acts == ["ask_address"]
