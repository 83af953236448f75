;;; backtracking.el --- searches written with cl-loop and cl-labels  -*- lexical-binding: t -*-

(require 'cl-lib)

(defun bench-queens (size row placed)
  (if (= row size)
      1
    (cl-loop for column below size
             when (cl-loop for other in placed
                           for distance from 1
                           never (or (= other column) (= (abs (- other column)) distance)))
             sum (bench-queens size (1+ row) (cons column placed)))))

(defun bench-allowed-p (grid cell digit)
  (let* ((row (/ cell 9))
         (column (% cell 9))
         (corner (+ (* 27 (/ row 3)) (* 3 (/ column 3)))))
    (cl-loop for i below 9
             always (and (/= digit (aref grid (+ (* 9 row) i)))
                         (/= digit (aref grid (+ (* 9 i) column)))
                         (/= digit (aref grid (+ corner (* 9 (/ i 3)) (% i 3))))))))

(defun bench-sudoku (grid)
  (let ((cell (cl-loop for digit across grid for i from 0 when (zerop digit) return i)))
    (or (null cell)
        (cl-loop for digit from 1 to 9
                 when (bench-allowed-p grid cell digit)
                 do (setf (aref grid cell) digit)
                 (when (bench-sudoku grid) (cl-return t))
                 finally (setf (aref grid cell) 0)))))

(defun bench-partitions (total coins)
  (cl-labels ((ways (left coins chosen)
                (if (zerop left)
                    (list chosen)
                  (cl-loop for rest on coins
                           while (<= (car rest) left)
                           nconc (ways (- left (car rest)) rest (cons (car rest) chosen))))))
    (length (ways total coins nil))))

(defun bench-run ()
  (let ((grid (cl-map 'vector (lambda (char) (- char ?0))
                      (concat "800000000003600000070090200050007000000045700"
                              "000100030001000068008500010090000400"))))
    (list (bench-queens 10 0 nil)
          (and (bench-sudoku grid) (cl-subseq grid 0 9))
          (bench-partitions 45 (number-sequence 1 45)))))
