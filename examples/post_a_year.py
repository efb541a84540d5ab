"""An ERP, an MES and a laboratory each post their part of an invented plant's year, which is then assessed.

python examples/post_a_year.py [URL]      # with GREENDESIGN_KEY set, once the service has keys
"""

import os
import sys
import uuid

import httpx

SOURCES = {
    "erp": {
        "figures": {
            "output": "5 万t",
            "potassium_nitrate": 20300,
            "sodium_nitrate": 30600,
            "solid_waste_generated": 190,
            "solid_waste_disposed": 190,
        },
    },
    "mes": {
        "figures": {"fresh_water": 37000, "reused_water": "75 万m³", "wastewater": 30000},
        "energy": [{"carrier": "电力", "amount": "400 万kWh"}, {"carrier": "蒸汽", "amount": "86000 GJ"}],
    },
    "lab-01": {"indicators": {"exhaust_particulates": 11.8, "fugitive_ammonia": 0.3, "heavy_metals": "<5"}},
    "lab-07": {"indicators": {"exhaust_particulates": 16.2, "arsenic": "<1", "mercury": "ND(0.05)"}},
    "ehs": {
        "requirements": {f"5.1.{number}": True for number in range(1, 12)},
        "lca_report": {"reference": "LCA-2026-003"},
    },
}


def main(url: str = "http://127.0.0.1:8000") -> None:
    key = os.environ.get("GREENDESIGN_KEY")
    with httpx.Client(base_url=url, headers={"Authorization": f"Bearer {key}"} if key else {}) as service:
        service.put(
            "/products/MS-4060", json={"name": "熔盐 40:60", "standard": "molten-salt", "edition": "2021"}
        ).raise_for_status()
        year = "/products/MS-4060/years/2025"
        for source, document in SOURCES.items():
            service.put(f"{year}/sources/{source}", json=document).raise_for_status()  # Safe to repeat.
            print(f"after {source}: {len(service.get(year).json()['missing'])} things missing")
        # Send the same Idempotency-Key again if the reply is lost.
        reply = service.post(f"{year}/assess", headers={"Idempotency-Key": str(uuid.uuid4())}).raise_for_status()
        print(reply.json()["verdict"], reply.headers["Location"])


if __name__ == "__main__":
    main(*sys.argv[1:])
