Private scantlingJob As Object

' Calc needs a two-dimensional array, where the service gives an array of rows.
Private Function ScantlingCompute(functionName As String, values As Variant) As Variant
    Dim request As New com.sun.star.beans.NamedValue
    Dim answer As Variant, cells As Variant
    Dim r As Long, c As Long
    If IsNull(scantlingJob) Then scantlingJob = CreateUnoService("org.scantling.Job")
    request.Name = functionName
    request.Value = values
    answer = scantlingJob.execute(Array(request))
    cells = answer(0)
    If UBound(answer) = 0 And UBound(cells) = 0 Then
        ScantlingCompute = cells(0)
        Exit Function
    End If
    Dim block(UBound(answer), UBound(cells)) As Variant
    For r = 0 To UBound(answer)
        cells = answer(r)
        For c = 0 To UBound(cells)
            block(r, c) = cells(c)
        Next c
    Next r
    ScantlingCompute = block
End Function
