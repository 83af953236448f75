;;; routes.el --- shortest paths with a heap and a graph of structures  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct bench-town name roads (distance most-positive-fixnum) settled)
(cl-defstruct (bench-road (:constructor bench-road (to length))) to length)
(cl-defstruct bench-heap key town children)

(defun bench-meld (a b)
  (cond ((null a) b)
        ((null b) a)
        (t (when (> (bench-heap-key a) (bench-heap-key b))
             (cl-rotatef a b))
           (push b (bench-heap-children a))
           a)))

(defun bench-without-least (heap)
  (let ((children (bench-heap-children heap)) pairs result)
    (while children
      (push (bench-meld (pop children) (pop children)) pairs))
    (dolist (pair pairs result)
      (setq result (bench-meld pair result)))))

(defun bench-country (size)
  (let ((towns (make-vector size nil)) (seed 1))
    (dotimes (i size)
      (setf (aref towns i) (make-bench-town :name i)))
    (cl-flet ((next (limit) (% (setq seed (% (* seed 48271) 2147483647)) limit)))
      (cl-loop for town across towns
               do (dotimes (_ 5)
                    (push (bench-road (aref towns (next size)) (1+ (next 100)))
                          (bench-town-roads town)))))
    towns))

(defun bench-distances (towns start)
  (mapc (lambda (town)
          (setf (bench-town-distance town) most-positive-fixnum
                (bench-town-settled town) nil))
        towns)
  (let ((heap (make-bench-heap :key 0 :town start)) (total 0))
    (while heap
      (pcase-let (((cl-struct bench-heap key town) heap))
        (setq heap (bench-without-least heap))
        (unless (bench-town-settled town)
          (setf (bench-town-settled town) t)
          (cl-incf total key)
          (dolist (road (bench-town-roads town))
            (let ((to (bench-road-to road))
                  (distance (+ key (bench-road-length road))))
              (when (< distance (bench-town-distance to))
                (setf (bench-town-distance to) distance)
                (setq heap (bench-meld heap (make-bench-heap :key distance :town to)))))))))
    total))

(defun bench-run ()
  (let ((towns (bench-country 4000)))
    (cl-loop for start below 15 sum (bench-distances towns (aref towns start)))))
