import duckdb
import numpy as np
import pyarrow as pa
import pytest

from python_udfs.kernel import Kernel
from python_udfs.plugin import register_kernels
from python_udfs.search import bisect, false_position


def scaled_sum(values, scale):
    return {"total": values.sum(axis=1) * scale, "doubled": 2 * values}


def test_a_batch_may_mix_list_lengths_and_nulls():
    kernel = Kernel(scaled_sum, ("double[]", "double"), {"total": "double", "doubled": "double[]"})
    lists = pa.array([[1.0, 2, 3, 4, 5], [1.0, 2, 3], None, [5.0, 5, 5, 5, 5], [1.0, None, 3]])
    solved = kernel.arrow_function()(lists, pa.array([1.0, 10, 1, 2, 1]))
    assert solved.field("total").to_pylist() == [15, 60, 0, 50, None]
    assert solved.field("doubled").to_pylist()[1] == [2, 4, 6]


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("search", [bisect, false_position])
def test_a_search_gives_no_root_rather_than_an_end_of_the_bracket(search):
    roots = search(lambda x: x**2 - np.array([2, 9, np.nan]), np.zeros(3), np.full(3, 2.0))
    assert roots[0] == pytest.approx(2**0.5)
    assert np.isnan(roots[1:]).all()


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_false_position_finds_known_roots_of_steep_and_flat_curves():
    random = np.random.default_rng(1)
    root, steepness = random.uniform(0, 0.05, 2000), 10 ** random.uniform(-1, 2.3, 2000)
    root[:2] = 0, 0.05
    found = false_position(lambda x: np.expm1(steepness * (x - root)), np.zeros(2000), np.full(2000, 0.05))
    assert found == pytest.approx(root, abs=1e-10)


def test_a_search_without_a_root_is_null_in_sql():
    connection = duckdb.connect()
    register_kernels(connection)
    flat = f"{[1.0] * 15}::double[]"
    call = f"bennett_horiuchi_search('birth_rate_test', null, {flat}, {flat}, {flat}, {flat}, 4.5, 0.9, 1, 1)"
    assert connection.sql(f"select ({call}).natural_increase").fetchall() == [(None,)]
