from tests.support import request


def test_a_list_is_newest_first_and_pages_keep_their_filters(service):
    ids = [service.post("/assess", json=request(year=2025 + index % 2)).json()["id"] for index in range(7)]
    service.post("/assess", json=request("molten-salt-nearly-all-waste"))
    seen, url = [], "/assessments?year=2025&standard=二硫化碳&limit=3"
    while url:
        page = service.get(url).json()
        seen, url = [*seen, [item["id"] for item in page["items"]]], page["next"]
        service.post("/assess", json=request())
    assert seen == [[ids[6], ids[4], ids[2]], [ids[0]]]
    assert [item["standard"] for item in service.get("/assessments?verdict=not_green").json()["items"]] == [
        "molten-salt"
    ]


def test_a_correction_marks_what_it_supersedes_and_changes_nothing_else(service):
    first = service.post("/assess", json=request()).json()
    second = service.post("/assess", json=request(supersedes=first["id"])).json()
    assert second["supersedes"] == first["id"]
    assert service.get(f"/assessments/{first['id']}").json() == first | {"superseded_by": second["id"]}
    assert [item["superseded_by"] for item in service.get("/assessments").json()["items"]] == [None, second["id"]]
    again = service.post("/assess", json=request(supersedes=first["id"]))
    assert again.status_code == 409
    assert second["id"] in again.text
