"""The verdict and governing check of every row, by the same rules as for one design."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..evaluate.verdicts import NONE_APPLIES
from ..read.tree import Absence
from ..resolve.model import Model
from .column import PRESENT, Array, Codes, Column, gaps_of, ranked, waived
from .plan import ratio_name

_NO_CHECK, _PASS, _UNDETERMINED, _FAIL, _ERROR = range(5)
_WORDS = np.array(["undetermined", "pass", "undetermined", "fail", "error"], dtype=object)


class Verdicts:
    def __init__(self, model: Model, count: int, codes: Codes) -> None:
        self._model, self._codes = model, codes
        self._checks = sorted(model.checks)
        self._standing = np.zeros(count, dtype=np.int8)
        self._governing = np.full(count, -1, dtype=np.int32)
        self._cause = np.full(count, PRESENT)
        self.utilisation = np.full(count, np.nan)

    @property
    def verdict(self) -> Array:
        return _WORDS.take(self._standing)

    @property
    def governing(self) -> Array:
        return np.array([*self._checks, None], dtype=object).take(self._governing)

    @property
    def reason(self) -> Array:
        """Why each undetermined row is so; empty for the others."""
        causes, index = np.unique(self._cause, return_inverse=True)
        texts = [str(self._codes.absences.get(cause, "")) for cause in causes.tolist()]
        reasons = np.array(texts, dtype=object).take(index)
        reasons[self._standing == _NO_CHECK] = NONE_APPLIES
        return reasons

    def judge(self, rows: slice | Array, worked: Mapping[str, Column]) -> None:
        standing, governing = self._standing[rows], self._governing[rows]
        cause, utilisation = self._cause[rows], self.utilisation[rows]
        best = np.full(standing.shape, -np.inf)
        for number, name in enumerate(self._checks):
            gaps, ratio = gaps_of(worked[name]), worked[ratio_name(name)]
            own = np.where(
                gaps == PRESENT, np.where(worked[name].data, _PASS, _FAIL), _UNDETERMINED
            )
            own = np.where(waived(gaps), _NO_CHECK, own)
            if not own.any():
                continue
            rated = gaps_of(ratio) == PRESENT
            with np.errstate(all="ignore"):
                rating = np.where(rated, np.round(ratio.data.astype(float), 9), -np.inf)
            leads = (own > standing) | ((own == standing) & (own != _NO_CHECK) & (rating > best))
            standing, best = np.where(leads, own, standing), np.where(leads, rating, best)
            governing, cause = np.where(leads, number, governing), np.where(leads, gaps, cause)
            utilisation = np.where(leads, np.where(rated, ratio.data, np.nan), utilisation)
        for name in self._model.outputs + self._model.loose_ends:
            gaps = gaps_of(worked[name])
            spoilt = ranked(gaps, Absence.UNDETERMINED, fault=True) & (standing <= _PASS)
            if spoilt.any():
                standing, cause = (
                    np.where(spoilt, _UNDETERMINED, standing),
                    np.where(spoilt, gaps, cause),
                )
                governing, utilisation = (
                    np.where(spoilt, -1, governing),
                    np.where(spoilt, np.nan, utilisation),
                )
        self._standing[rows], self._governing[rows] = standing, governing
        self._cause[rows], self.utilisation[rows] = cause, utilisation

    def void(self, rows: list[int]) -> None:
        self._standing[rows], self._governing[rows] = _ERROR, -1
        self._cause[rows], self.utilisation[rows] = PRESENT, np.nan
