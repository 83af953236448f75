;;; ring.el --- sequences of bounded size that drop their oldest element  -*- lexical-binding: t -*-

;; A ring is (START COUNT . SLOTS): COUNT elements lie in the vector SLOTS,
;; oldest first, from index START on and wrapping round.  Callers number the
;; elements from the newest, which is 0.

;;;###autoload
(defun make-ring (size)
  "Return an empty ring with room for SIZE elements."
  `(0 0 . ,(make-vector size nil)))

;;;###autoload
(defun ring-p (object)
  "Return t if OBJECT is a ring."
  (pcase object
    (`(,(pred integerp) ,(pred integerp) . ,(pred vectorp)) t)))

(defun ring-length (ring)
  "Return how many elements RING holds."
  (nth 1 ring))

(defun ring-size (ring)
  "Return how many elements RING has room for."
  (length (cddr ring)))

(defun ring-empty-p (ring)
  "Return t if RING holds no element."
  (= (ring-length ring) 0))

(defun ring-copy (ring)
  "Return a new ring with the elements and size of RING."
  `(,(car ring) ,(ring-length ring) . ,(copy-sequence (cddr ring))))

(defun ring-plus1 (index size)
  "Return the slot after INDEX among SIZE slots that wrap round."
  (mod (1+ index) size))

(defun ring-minus1 (index size)
  "Return the slot before INDEX among SIZE slots that wrap round."
  (mod (1- index) size))

(defun ring-index (index start count size)
  "Return the slot of element INDEX, of COUNT that lie from START among SIZE slots."
  (mod (+ start (- count 1 (mod index count))) size))

(defun ring--slot (ring index)
  "Return the slot of RING that holds element INDEX."
  (ring-index index (car ring) (ring-length ring) (ring-size ring)))

(defun ring-ref (ring index)
  "Return element INDEX of RING, where 0 is the newest.  Indices wrap round."
  (when (ring-empty-p ring)
    (error "Accessing an empty ring"))
  (aref (cddr ring) (ring--slot ring index)))

(defun ring-elements (ring)
  "Return the list of the elements of RING, newest first."
  (mapcar (lambda (index) (ring-ref ring index)) (number-sequence 0 (1- (ring-length ring)))))

(defun ring-member (ring item)
  "Return the index of the newest element of RING that is `equal' to ITEM, or nil."
  (when-let* ((tail (member item (ring-elements ring))))
    (- (ring-length ring) (length tail))))

(defun ring--neighbor (ring item offset)
  "Return the element of RING whose index is OFFSET more than that of ITEM."
  (ring-ref ring (+ offset (or (ring-member ring item)
                               (error "Item is not in the ring: `%s'" item)))))

(defun ring-next (ring item)
  "Return the element of RING that is next older than ITEM, wrapping round."
  (ring--neighbor ring item 1))

(defun ring-previous (ring item)
  "Return the element of RING that is next newer than ITEM, wrapping round."
  (ring--neighbor ring item -1))

(defun ring-insert (ring item)
  "Add ITEM to RING as its newest element; a full ring drops its oldest."
  (pcase-let ((`(,start ,count . ,slots) ring))
    (aset slots (mod (+ start count) (length slots)) item)
    (if (< count (length slots))
        (setf (nth 1 ring) (1+ count))
      (setcar ring (ring-plus1 start (length slots))))
    item))

(defun ring-insert-at-beginning (ring item)
  "Add ITEM to RING as its oldest element; a full ring drops its newest."
  (setcar ring (ring-minus1 (car ring) (ring-size ring)))
  (aset (cddr ring) (car ring) item)
  (setf (nth 1 ring) (min (ring-size ring) (1+ (ring-length ring)))))

(defun ring-remove (ring &optional index)
  "Remove element INDEX from RING, or else its oldest, and return it."
  (when (ring-empty-p ring)
    (error "Ring empty"))
  (let* ((slots (cddr ring))
         (gap (mod (or index -1) (ring-length ring)))
         (removed (ring-ref ring gap)))
    (while (> gap 0)
      (aset slots (ring--slot ring gap) (ring-ref ring (1- gap)))
      (setq gap (1- gap)))
    (aset slots (ring--slot ring 0) nil)
    (setf (nth 1 ring) (1- (ring-length ring)))
    removed))

(defun ring-resize (ring size)
  "Give RING room for SIZE elements, dropping the oldest that do not fit."
  (when (integerp size)
    (let ((kept (nreverse (take size (ring-elements ring)))))
      (setcdr ring (cons (length kept) (vconcat kept (make-vector (- size (length kept)) nil))))
      (setcar ring 0))))

(defun ring-extend (ring extra)
  "Give RING room for EXTRA more elements."
  (when (and (integerp extra) (> extra 0))
    (ring-resize ring (+ (ring-size ring) extra))))

(defun ring-insert+extend (ring item &optional grow)
  "Add ITEM to RING as its newest element.  With GROW, enlarge a full ring first."
  (when (and grow (= (ring-length ring) (ring-size ring)))
    (ring-extend ring 1))
  (ring-insert ring item))

(defun ring-remove+insert+extend (ring item &optional grow)
  "Remove every ITEM from RING, then add it as `ring-insert+extend' does with GROW."
  (while-let ((index (ring-member ring item)))
    (ring-remove ring index))
  (ring-insert+extend ring item grow))

(defun ring-convert-sequence-to-ring (sequence)
  "Return a ring of the elements of SEQUENCE, the first as newest.
If SEQUENCE is a ring, return it."
  (if (ring-p sequence)
      sequence
    (let ((ring (make-ring (length sequence))))
      (mapc (lambda (item)
              (unless (and (not (ring-empty-p ring)) (equal item (ring-ref ring 0)))
                (ring-insert-at-beginning ring item)))
            sequence)
      ring)))

(provide 'ring)
;;; ring.el ends here
