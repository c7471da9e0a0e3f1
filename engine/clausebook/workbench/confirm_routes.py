"""The routes of the Confirm tab."""

from __future__ import annotations

from fastapi import APIRouter

from ..resolve.office import Office


def confirm_routes(office: Office) -> APIRouter:
    return APIRouter()
