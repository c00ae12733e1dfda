import json
from pathlib import Path

import pytest

import calc
from calc import saved

SAMPLE = (Path(__file__).parent / "samples" / "check-format-1.json").read_text(encoding="utf-8")


def edited(**changes):
    return json.dumps(json.loads(SAMPLE) | changes)


def test_a_file_of_the_first_format_still_opens():
    name, inputs = saved.load(SAMPLE)
    assert inputs["project"] == "Halle Süd"
    assert calc.run(name, **inputs)["N_b_Rd"] == pytest.approx(1443, abs=1)


def test_inputs_come_back_as_typed_even_if_unusable():
    inputs = {"section": 'a "b"\n<c>', "length": "3,75 m", "n_ed": "lots"}
    assert saved.load("\ufeff" + saved.dump("ec9", inputs)) == ("ec9", inputs)


def test_json_numbers_and_flags_are_read_as_text():
    text = edited(inputs={"length": 4000.125, "n_ed": 5, "web_member": True, "my_ed": None})
    assert saved.load(text)[1] == {"length": "4000.125", "n_ed": "5", "web_member": "yes"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "not valid JSON"),
        (SAMPLE[:90], "not valid JSON at line 5"),
        ("[" * 100_000, "nested too deeply"),
        ('{"a":' * 2000 + "1" + "}" * 2000, "nested too deeply"),
        ("[]", "not a check saved by Stanchion"),
        (edited(format_version=2), "needs a newer Stanchion"),
        (edited(format_version="1"), "no format version"),
        (edited(calculator="ec7"), "not a known calculator"),
        (edited(inputs=[]), "needs a calculator and its inputs"),
        (edited(inputs={"n_ed": [1]}), "not text or a number"),
        (SAMPLE.replace('"member"', '"n_ed"'), "gives “n_ed” twice"),
    ],
    ids=range(11),
)
def test_an_unusable_file_is_refused_with_its_cause(text, cause):
    with pytest.raises(calc.InputError, match=cause):
        saved.load(text)


def test_brackets_in_typed_text_are_not_nesting():
    inputs = {"project": "\\", "member": '"[{' * 500}
    assert saved.load(saved.dump("euler", inputs)) == ("euler", inputs)
