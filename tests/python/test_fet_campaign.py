"""A FET school on a coordinator and its worker."""

from program import ROOT, checked_cost, eventually

SCHOOL = ROOT / "tests/fixtures/school.fet"


def test_a_campaign_gives_the_users_file_with_locks(cluster, tmp_path):
    campaign = cluster.campaign("submit", SCHOOL, "--target", "955")
    eventually(lambda: cluster.status(campaign)["soft"] == 955)
    # The second download replaces the first.
    for _ in range(2):
        cluster.campaign("best", campaign, cwd=tmp_path)
    timetable = tmp_path / f"{campaign}.solution.fet"
    assert checked_cost(SCHOOL, timetable) == (0, 955)
    assert "<Institution_Name>A made-up school<" in timetable.read_text()
