{{ union_slot('problems', problem_columns()) }}
